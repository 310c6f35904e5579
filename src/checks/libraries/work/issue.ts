import { issuesOfLibrary } from "../library-issue.js";

export const workIssue = issuesOfLibrary("androidx.work:work-runtime:2.10.0");
