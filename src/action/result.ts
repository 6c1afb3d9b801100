import type { Printout, StepFacts } from '../report/printout.ts';

/** What any verb's result comes to in a workflow. */
export interface StepResult extends StepFacts, Pick<Printout, 'failed' | 'exitCode'> {
  /** For the log, and for the summary unless there is a diff or a rollout. */
  text: string;
}
