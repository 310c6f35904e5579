import { issuesOfLibrary } from "../library-issue.js";

export const runtimeIssue = issuesOfLibrary("androidx.compose.runtime:runtime:1.9.0");
