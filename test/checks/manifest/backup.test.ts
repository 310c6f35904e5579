import { DataExtractionRules } from "../../../src/checks/manifest/backup-attributes.js";
import { FullBackupContent } from "../../../src/checks/manifest/backup-rules.js";
import { cases, xml } from "../../support/cases.js";
import { inManifest } from "./support.js";

const application = (attributes, levels = {}) => inManifest(`<application ${attributes} />`, levels);

cases(DataExtractionRules, {
  "reports old rules alone": application(`android:fullBackupContent="[|@xml/rules|]"`),
  "reports once when backup is off": application(`android:allowBackup="[|false|]" android:fullBackupContent="false"`),
  "reports new rules alone while older versions are supported": application(
    `android:dataExtractionRules="[|@xml/rules|]"`,
  ),
  "reports allowBackup when no version reads it": application(`android:allowBackup="[|true|]"`, { min: 31 }),
  "spares both kinds of rules": application(`android:fullBackupContent="@xml/a" android:dataExtractionRules="@xml/b"`),
  "spares allowBackup beside new rules": application(
    `android:allowBackup="true" android:dataExtractionRules="@xml/b"`,
    { min: 31 },
  ),
  "spares an older target": application(`android:allowBackup="false"`, { target: 30 }),
  "spares the default": application(`android:allowBackup="true"`),
});

const rules = (content) => xml("res/xml/backup.xml", `<full-backup-content>${content}</full-backup-content>`);

cases(FullBackupContent, {
  "reports bad domains, paths and tags": rules(`
    <[|exclude|] path="a" /> <exclude domain="[|files|]" path="a" /> <exclude domain="file" path="[|../a|]" />
    <exclude domain="sharedpref" path="[|a/b.xml|]" /> <[|skip|] />`),
  "keeps the sections apart": xml(
    "res/xml/rules.xml",
    `<data-extraction-rules>
      <cloud-backup><include domain="file" path="a" /><exclude domain="file" path="[|b|]" /></cloud-backup>
      <device-transfer><include domain="file" path="b" /></device-transfer>
      <[|include|] domain="file" />
    </data-extraction-rules>`,
  ),
  "spares excludes alone": rules(`<exclude domain="database" path="cache.db" />`),
  "spares an exclude in a whole domain": rules(`<include domain="file" path="." /><exclude domain="file" path="a" />`),
  "spares an exclude below the root": rules(`<include domain="root" /><exclude domain="sharedpref" path="a.xml" />`),
});
