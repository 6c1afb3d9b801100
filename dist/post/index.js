import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/action/post.ts


// The runner runs this even after it has killed a cancelled step, which then had no chance to remove its keys.
const folder = process.env.STATE_temporary;
if (folder && (0,external_node_path_namespaceObject.basename)(folder).startsWith('imka-'))
    (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });

