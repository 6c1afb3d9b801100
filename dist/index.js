"use strict";
require("./start.part.js");
