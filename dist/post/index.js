"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const folder = process.env.STATE_temporary;
if (folder && (0, node_path.basename)(folder).startsWith("imka-")) (0, node_fs.rmSync)(folder, {
	recursive: true,
	force: true
});
