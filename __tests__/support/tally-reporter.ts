/** Ends the run with one plain line that any log reader can match. */
export default class TallyReporter {
  onTestRunEnd(modules) {
    const states = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result().state));
    const broken = modules.filter((module) => module.errors().length > 0).length;
    const amount = (wanted) => states.filter((state) => state === wanted).length;
    console.log(`${amount("passed")} passed, ${amount("failed") + broken} failed`);
  }
}
