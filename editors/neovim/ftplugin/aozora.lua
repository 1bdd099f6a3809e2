require("aozora").attach()
