import { testTypesUnder } from "./type-rules.js";

testTypesUnder("7");
