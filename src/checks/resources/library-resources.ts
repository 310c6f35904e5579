// What is known of the resources of published libraries, whose contents Lintel never sees.

interface PrivateResources {
  /** As `dependsOn` takes it. */
  readonly library: string;
  /** Matches `type/name`, as in `R`. */
  readonly keys: RegExp;
}

const PRIVATE_RESOURCES: readonly PrivateResources[] = [
  { library: "androidx.appcompat:appcompat", keys: /^\w+\/abc_/ },
  {
    library: "com.google.android.material:material",
    keys: /^(?!id\/|attr\/)\w+\/(mtrl|m3|design)_|^string\/(character_counter_(pattern|content_description)|(clear_text_end_icon|password_toggle|error_icon|exposed_dropdown_menu)_content_description|path_password_\w+)$/,
  },
  {
    library: "androidx.compose.ui:ui",
    keys: /^string\/(selected|not_selected|tab|switch_role|in_progress|indeterminate|template_percent|navigation_menu|close_drawer|close_sheet|default_error_message|default_popup_window_title|dropdown_menu|range_start|range_end)$/,
  },
  {
    library: "androidx.biometric",
    keys: /^(dimen\/fingerprint_icon_size|color\/biometric_error_color|layout\/fingerprint_dialog_layout|string\/fingerprint_(dialog_touch_sensor|not_recognized|error_(hw_not_available|hw_not_present|lockout|no_fingerprints|user_canceled)))$/,
  },
];

/** The libraries that may keep a resource of this key private. */
export function privateOwnersOf(key: string): string[] {
  return PRIVATE_RESOURCES.filter(({ keys }) => keys.test(key)).map(({ library }) => library);
}

/** Names that a library looks up in the application, or that replace a library's own by being defined. */
const READ_BY_LIBRARIES = [
  /^string\/(google_(app_id|api_key|crash_reporting_api_key|storage_bucket)|gcm_defaultSenderId|default_web_client_id|firebase_database_url|project_id)$/,
  /^(string|bool|integer)\/(ga_(trackingId|autoActivityTracking|reportUncaughtExceptions)|com_(crashlytics|google_firebase|braze|appboy)_\w+)$/,
  /^array\/android_wear_capabilities$/,
  /^\w+\/(abc|mtrl|exo|leak_canary)_/,
];

export function isReadByLibrary(key: string): boolean {
  return READ_BY_LIBRARIES.some((keys) => keys.test(key));
}
