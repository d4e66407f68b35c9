import { testPageCases } from "../support/cases.js";

testPageCases("import-forms.json");
