import { HardwareIds } from "../../../src/checks/security/hardware-ids.js";
import { AuthLeak, SecretInSource } from "../../../src/checks/security/secrets.js";
import { cases, kotlin } from "../../support/cases.js";
import { jv, kt } from "./support.js";

cases(AuthLeak, {
  "reports a password, but not a placeholder, a port or a handle": kotlin(`fun f(word: String) = listOf(
    [|"ftp://ann:hunter2@example.com"|],
    "ftp://ann:%s@example.com", "ftp://ann:{password}@example.com", "ftp://ann:$word@example.com",
    "https://example.com:8080/@ann",
  )`),
});

cases(SecretInSource, {
  "follows a constant": kotlin(`
    import com.google.ai.client.generativeai.GenerativeModel
    const val KEY = "AIzaMadeUp"
    val model = GenerativeModel(modelName = "m", apiKey = [|KEY|])
  `),
});

cases(HardwareIds, {
  "reports getters, ANDROID_ID and the serial":
    kt(`fun f(t: android.telephony.TelephonyManager?, r: ContentResolver) = listOf(
    [|t?.line1Number|], [|Settings.Secure.getString(r, Settings.Secure.ANDROID_ID)|], [|Build.SERIAL|],
    Settings.Secure.getString(r, Settings.Secure.DEFAULT_INPUT_METHOD), Build.MODEL,
  )`),
  "reports the serial by reflection": jv(`class A { Object f() throws Exception {
    Class<?> properties = Class.forName("android.os.SystemProperties");
    return properties.getMethod("get", String.class).invoke(null, [|"ro.serialno"|]);
  } }`),
  "accepts a fallback for missing Play services": jv(`class A { String f() {
    try { return advertisingId(); } catch (GooglePlayServicesNotAvailableException e) { return Build.SERIAL; }
  } }`),
});
