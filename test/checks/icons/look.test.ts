import { IconColors, IconLauncherShape } from "../../../src/checks/icons/icon-look.js";
import { MonochromeLauncherIcon } from "../../../src/checks/icons/monochrome-launcher-icon.js";
import { cases, image, source, xml } from "../../support/cases.js";

const RED = 0xffff0000;
const icon = (name: string, side = 48) => image(`res/mipmap-mdpi/${name}.png`, side, side);
const manifest = xml(
  "AndroidManifest.xml",
  `<manifest><application android:icon="@mipmap/logo" android:roundIcon="@mipmap/disc" /></manifest>`,
);

function disc(name: string) {
  const drawn = icon(name);
  for (let y = 0; y < 48; y++) {
    const half = Math.round(Math.sqrt(24 ** 2 - (y - 23.5) ** 2));
    drawn.fill(RED, 24 - half, y, half * 2, 1);
  }
  return drawn;
}

cases(IconLauncherShape, {
  "reports a filled square, and a round icon with corners": {
    files: [manifest, icon("logo").fill(RED), icon("disc").fill(RED, 1, 1, 46, 46)],
    whole: ["res/mipmap-mdpi/disc.png", "res/mipmap-mdpi/logo.png"],
  },
  "spares shapes, and the layers of an adaptive icon": [
    manifest,
    icon("logo").fill(RED, 4, 4, 40, 40),
    disc("disc"),
    icon("ic_launcher_background").fill(RED),
  ],
  "spares what it must not or cannot decode": [
    icon("ic_launcher", 1025).fill(RED),
    source("res/mipmap-hdpi/ic_launcher.png", icon("a").fill(RED).content.subarray(0, 60)),
  ],
});

cases(IconColors, {
  "reports colour in icons that are tinted": {
    files: [
      icon("ic_stat_mail").fill(RED),
      icon("ic_menu_mail").fill(0xff777777),
      icon("ic_stat_clear").fill(0x00ff0000),
      icon("mail").fill(RED),
    ],
    whole: ["res/mipmap-mdpi/ic_stat_mail.png"],
  },
});

cases(MonochromeLauncherIcon, {
  "reports the application's icons alone": {
    files: [
      manifest,
      xml("res/mipmap-anydpi-v26/logo.xml", `<adaptive-icon><monochrome /></adaptive-icon>`),
      xml("res/mipmap-anydpi-v26/disc.xml", `<[|adaptive-icon|] />`),
      xml("res/mipmap-anydpi-v26/shortcut.xml", `<adaptive-icon />`),
    ],
    says: "`roundIcon`",
  },
  "spares an icon whose version for API 33 has the layer": [
    manifest,
    xml("res/mipmap-anydpi-v26/logo.xml", `<adaptive-icon />`),
    xml("res/mipmap-anydpi-v33/logo.xml", `<adaptive-icon><monochrome /></adaptive-icon>`),
  ],
});
