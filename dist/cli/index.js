#!/usr/bin/env node
"use strict";
require("./start.part.js");
