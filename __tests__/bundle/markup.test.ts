import { testPageCases } from "../support/cases.js";

testPageCases("markup.json");
