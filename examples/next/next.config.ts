import type { NextConfig } from "next";
import { withRustyEnum } from "rusty-enum/next";

const config: NextConfig = {
  // Keep Next from writing notes into the checkout and from looking online for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default withRustyEnum(config, { report: true });
