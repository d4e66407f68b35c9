import { expect, test } from "vitest";
import { createClient } from "../src/action/github/client.js";
import { GitHub, TOKEN } from "./support/github.js";

test("a request that gets no answer is given up and sent again", async () => {
  const github = await GitHub.start();
  github.addComment("Hello.");
  github.faults = [{ on: "GET /issues", stalls: true }];
  const { data } = await createClient(TOKEN, 2000).request(
    `GET ${github.url}/api/v3/repos/owner/repo/issues/7/comments`,
  );
  expect([github.faults[0].times, data[0].body]).toEqual([0, "Hello."]);
});
