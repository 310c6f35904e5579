import { issuesOfLibrary } from "../library-issue.js";

export const FRAGMENT = "androidx.fragment.app.Fragment";
export const DIALOG_FRAGMENT = "androidx.fragment.app.DialogFragment";

export const fragmentIssue = issuesOfLibrary("androidx.fragment:fragment:1.8.6");
