"use strict";
exports.id = 366;
exports.ids = [366];
exports.modules = {

/***/ 1366:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diff: () => (/* binding */ diff_diff)
});

// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(1664);
// EXTERNAL MODULE: ./src/commands/connect.ts + 5 modules
var connect = __webpack_require__(9808);
// EXTERNAL MODULE: ./src/commands/load/deployment.ts + 7 modules
var deployment = __webpack_require__(1759);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/frame/git/index.ts + 10 modules
var git = __webpack_require__(1335);
// EXTERNAL MODULE: ./src/frame/workspace.ts
var workspace = __webpack_require__(7112);
;// CONCATENATED MODULE: ./src/frame/base.ts





async function openBase(near, ref, current, access) {
    const checkout = await (0,git/* checkOutBase */.y)(nearestFolder((0,external_node_path_.resolve)(near)), ref, access);
    const { root, repository } = checkout;
    const notes = [];
    const inRepository = (path) => {
        const folder = nearestFolder((0,external_node_path_.dirname)((0,external_node_path_.resolve)(path)));
        const real = (0,external_node_path_.join)((0,external_node_fs_.realpathSync)(folder), (0,external_node_path_.relative)(folder, (0,external_node_path_.resolve)(path)));
        return (0,workspace/* isWithin */.UO)(repository, real) ? (0,external_node_path_.relative)(repository, real).replaceAll(external_node_path_.sep, '/') : undefined;
    };
    const find = (file) => {
        // A folder counts as a frame, and has moved if its frame.yml has.
        const manifests = ['frame.yml', 'frame.yaml'].map((name) => (file ? `${file}/${name}` : name));
        const isFrame = manifests.some((manifest) => [repository, root].some((top) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, manifest))));
        for (const marker of isFrame ? manifests : [file]) {
            const old = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, marker)) ? marker : checkout.renamed(marker);
            if (old && (!isFrame || (0,external_node_path_.basename)(old).startsWith('frame.')))
                return (0,external_node_path_.join)(root, isFrame ? (0,external_node_path_.dirname)(old) : old);
        }
        return undefined;
    };
    // Such a file is ignored, or an earlier step of a workflow has written it. Either would hold for the base as well.
    const isBesideGit = (file) => {
        const options = { cwd: repository, env: access.environment };
        if ((0,external_node_child_process_.spawnSync)('git', ['--literal-pathspecs', 'ls-files', '--error-unmatch', '--', file], options).status === 0)
            return false;
        notes.push(`${file} is not in git, so both sides use it as it is now.`);
        return true;
    };
    const locate = (path) => {
        const file = inRepository(path);
        if (file === undefined)
            return current.locate(path);
        return find(file) ?? (isBesideGit(file) ? current.locate(path) : undefined);
    };
    const redirect = (path) => {
        const file = (0,external_node_path_.relative)(root, path);
        const isOnlyHere = (0,workspace/* isWithin */.UO)(root, path) && !(0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(repository, file));
        return isOnlyHere && isBesideGit(file) ? (0,external_node_path_.join)(repository, file) : path;
    };
    return {
        root,
        repository,
        workspace: {
            locate,
            redirect,
            shownFrom: (0,external_node_path_.join)(root, inRepository('.') ?? ''),
            untrustedRoot: current.untrustedRoot && root,
        },
        has(path) {
            const file = inRepository(path);
            return file === undefined ? (0,external_node_fs_.existsSync)(path) : find(file) !== undefined;
        },
        notes,
        dispose: () => checkout.dispose(),
    };
}
/** A link does not count, since a pull request could point it anywhere. */
function nearestFolder(path) {
    return (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.lstatSync)(path).isDirectory() ? path : nearestFolder((0,external_node_path_.dirname)(path));
}

// EXTERNAL MODULE: ./src/frame/git/address.ts
var address = __webpack_require__(1022);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(1377);
// EXTERNAL MODULE: ./src/plan/diff.ts + 2 modules
var diff = __webpack_require__(2869);
// EXTERNAL MODULE: ./src/stack/documents.ts
var documents = __webpack_require__(2538);
// EXTERNAL MODULE: ./src/commands/load/derived.ts
var derived = __webpack_require__(4054);
// EXTERNAL MODULE: ./src/commands/load/findings.ts
var findings = __webpack_require__(8257);
// EXTERNAL MODULE: ./src/commands/load/rendering.ts + 5 modules
var load_rendering = __webpack_require__(7233);
;// CONCATENATED MODULE: ./src/commands/diff-base.ts












/** Renders the frame twice and compares the results. It needs no Docker and no secret. */
async function diffAgainstBase(options, context) {
    const local = !(0,address/* isGitAddress */.vr)(options.frame);
    if (options.baseVersion && local) {
        throw new errors/* ImkaError */.DU('--base-version is for a frame from git', {
            hint: 'compare a local frame with --base GIT_REF',
        });
    }
    const access = { ...context.git, environment: context.environment };
    const here = (0,workspace/* currentWorkspace */.VB)(context.untrustedRoot);
    const base = options.base ? await openBase(local ? options.frame : '.', options.base, here, access) : undefined;
    try {
        const notes = [];
        const key = (0,external_node_crypto_.randomBytes)(32);
        const isDeleted = (path) => !(0,external_node_fs_.existsSync)(path) && base?.has(path) === true;
        const head = local && isDeleted(options.frame)
            ? undefined
            : await renderHead(options, context, skipping(here, isDeleted, notes));
        const old = local && base && !base.has(options.frame) && head ? undefined : await renderBase(options, context, base, notes);
        const name = head?.rendering.stack.name ?? old?.rendering.stack.name;
        if (!name)
            throw new errors/* ImkaError */.DU(`the frame "${options.frame}" was deleted, and its base does not render`, {
                hint: notes.join('\n'),
            });
        if (!head)
            notes.push(`The frame was deleted. The stack keeps running until "imka down ${name}".`);
        const renamed = old && old.rendering.stack.name !== name;
        if (renamed)
            notes.push(`The stack's name changes. ${old.rendering.stack.name} keeps running, with its volumes, until it is taken down.`);
        const sideOf = (rendering) => (rendering ? (0,load_rendering/* sideOfRendering */.d)(rendering, key) : (0,diff/* emptySide */.Bk)(name));
        if (old && base)
            moveBinds(old.rendering, base.root, base.repository);
        if (old && head && !local)
            moveBinds(old.rendering, old.folder, head.folder);
        const result = (0,diff/* diffStacks */.xN)(sideOf(renamed ? undefined : old?.rendering), sideOf(head?.rendering));
        if (!head)
            context.reporter.found?.({ stack: name });
        return (0,derived/* scrubbed */.fG)({ ...result, notes: [...new Set([...notes, ...(base?.notes ?? [])])] }, context.secrets);
    }
    finally {
        base?.dispose();
    }
}
function skipping(workspace, isDeleted, notes) {
    const locate = (path) => {
        if (!isDeleted(path))
            return workspace.locate(path);
        notes.push(`${path} was deleted, so it is left out. A deploy that still names it will fail.`);
        return undefined;
    };
    return { ...workspace, locate };
}
function renderHead(options, context, workspace) {
    return (0,deployment/* withDeployment */.A)(options, context, { workspace, stopping: findings/* stoppingRules */.g }, async (deployment) => {
        const rendering = await (0,load_rendering/* renderStack */.x)(deployment, options, context);
        deployment.findings.enforce();
        context.reporter.rendered?.(() => (0,documents/* documentsOf */.uo)(rendering.stack));
        return { rendering, folder: deployment.frame.folder };
    });
}
/** The base is history: what is wrong with it is no reason to warn, nor to fail the change that mends it. */
async function renderBase(options, context, base, notes) {
    const { reporter } = context;
    reporter.phase('Render the base');
    const quiet = Object.assign(Object.create(reporter), { warn: () => undefined, found: undefined });
    const baseOptions = { ...options, version: options.baseVersion ?? options.version };
    try {
        return await (0,deployment/* withDeployment */.A)(baseOptions, { ...context, reporter: quiet }, { workspace: base?.workspace }, async (deployment) => ({
            rendering: await (0,load_rendering/* renderStack */.x)(deployment, baseOptions, context),
            folder: deployment.frame.folder,
        }));
    }
    catch (error) {
        if (!(error instanceof errors/* ImkaError */.DU) || context.signal.aborted || (options.baseVersion && !error.place))
            throw error;
        const place = error.place ? `${(0,errors/* formatPlace */.dE)(error.place)}: ` : '';
        notes.push(`The base does not render, so everything shows as new: ${place}${error.message}`);
        return undefined;
    }
}
/** A relative bind was made absolute in the base's temporary folder, which is no difference. */
function moveBinds({ stack }, from, to) {
    for (const { volumes = [] } of [stack.file, stack.shownFile].flatMap((file) => Object.values(file?.services ?? {}))) {
        for (const mount of volumes) {
            if (mount.source?.startsWith(from))
                mount.source = to + mount.source.slice(from.length);
        }
    }
}

// EXTERNAL MODULE: ./src/commands/release/prospect.ts
var release_prospect = __webpack_require__(9178);
;// CONCATENATED MODULE: ./src/commands/diff.ts





/** Compares with another commit or version if one is named, and otherwise with the swarm. */
function diff_diff(options, context) {
    context.reporter.phase('Render');
    if (options.base ?? options.baseVersion)
        return diffAgainstBase(options, context);
    return (0,connect/* withSwarm */.LI)(options, context, (swarm) => (0,deployment/* withDeployment */.A)(options, context, { swarm, stopping: (0,release_prospect/* stoppingRulesFor */.n)(swarm, options) }, async (deployment) => {
        const prospect = await release_prospect/* Prospect */.t.of(swarm, deployment, options, context);
        const { live, pinned } = await prospect.survey();
        const { plan, after } = prospect.plan(live, pinned, await (0,objects/* readInventory */.zw)(swarm, deployment.stack));
        await prospect.check(after, live);
        return plan.diff;
    }));
}


/***/ })

};
;