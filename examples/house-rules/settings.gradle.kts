rootProject.name = "house-rules"

include(":app", ":library", ":checks")
