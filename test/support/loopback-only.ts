import "../../scripts/loopback-only.js";
