// With no other library, so that it can be checked without skipLibCheck.
import core = require("rusty-enum");
import schema = require("rusty-enum/schema");

const Light = schema.defineEnum({ On: null, Off: null });
const lights: core.EnumType<{ On: null; Off: null }>[] = schema
  .decode(schema.array(Light), [])
  .unwrap();

export = { Light, lights };
