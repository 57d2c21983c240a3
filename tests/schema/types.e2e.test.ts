import { testTypesUnder } from "./type-rules.js";

testTypesUnder("5.4", "6");
