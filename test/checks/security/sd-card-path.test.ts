import { SdCardPath } from "../../../src/checks/security/sd-card-path.js";
import { cases, java, kotlin } from "../../support/cases.js";

cases(SdCardPath, {
  "reports shared storage, as a path or an address": {
    files: java(`class Paths { String a = [|"/sdcard/a"|], b = [|"file:///sdcard/b"|], c = [|"/mnt/sdcard/c"|]; }`),
    says: "getExternalStorageDirectory",
  },
  "reports an app's private folder": { files: kotlin(`val db = [|"/data/data/a.b/db"|]`), says: "getFilesDir" },
  "reports the start of a template": kotlin(`fun path(name: String) = "[|/sdcard/|]$name"`),
  "accepts comments, other folders and the middle of a path": kotlin(`
    // "/sdcard/old"
    fun paths(root: String) = listOf("$root/sdcard", "/data/local/tmp", "see /sdcard")
  `),
});
