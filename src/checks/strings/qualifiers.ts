/** The qualifiers of a resource folder, in the order that the resource compiler demands. */
const QUALIFIERS = [
  "mcc\\d{3}",
  "mnc\\d{1,3}",
  "[a-z]{2,3}(-r([a-z]{2}|\\d{3}))?|b\\+[a-z]{2,3}(\\+[a-z\\d]{1,8})*",
  "neuter|feminine|masculine",
  "ldltr|ldrtl",
  "sw\\d+dp",
  "w\\d+dp",
  "h\\d+dp",
  "small|normal|large|xlarge",
  "long|notlong",
  "round|notround",
  "widecg|nowidecg",
  "highdr|lowdr",
  "port|land|square",
  "car|desk|television|appliance|watch|vrheadset",
  "night|notnight",
  "(l|m|tv|x{0,3}h|no|any|\\d+)dpi",
  "notouch|stylus|finger",
  "keysexposed|keyshidden|keyssoft",
  "nokeys|qwerty|12key",
  "navexposed|navhidden",
  "nonav|dpad|trackball|wheel",
  "\\d+x\\d+",
  "v\\d+(\\.\\d+)?",
];

const FOLDER_NAME = new RegExp(`^[a-z]+${QUALIFIERS.map((qualifier) => `(-(${qualifier}))?`).join("")}$`, "i");

export function hasValidQualifiers(folderName: string): boolean {
  return FOLDER_NAME.test(folderName);
}
