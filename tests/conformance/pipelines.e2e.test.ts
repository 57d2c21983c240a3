import { describe, test } from "vitest";
import { expectConformance } from "./harness/expect-conformance.js";
import { fixtures } from "./harness/fixtures.js";
import { inMethodForm } from "./harness/method-form.js";
import { otherPipelines, plainPipelines } from "./harness/pipelines.js";

/** Hazards whose fixtures match on our values only, as `methods: "assume"` requires. */
const onlyOurValues = /^(arms|keys|order|positions|scope|temporaries)\//;

describe.each(fixtures.map((fixture) => [fixture.name, fixture]))("%s", (name, fixture) => {
  for (const pipeline of otherPipelines) {
    test(pipeline.name, () => expectConformance(fixture, pipeline));
  }

  const files = fixture.files.map(inMethodForm);
  if (files.every(({ code }, index) => code === fixture.files[index].code)) return;

  for (const methods of onlyOurValues.test(name) ? ["guard", "assume"] : ["guard"]) {
    const program = { ...fixture, files, options: { ...fixture.options, methods } };
    for (const pipeline of plainPipelines) {
      test(`${pipeline.name}, in method form (${methods})`, () =>
        expectConformance(program, pipeline));
    }
  }
});
