import { issuesOfLibrary } from "../library-issue.js";

export const appCompatIssue = issuesOfLibrary("androidx.appcompat:appcompat:1.7.0");
