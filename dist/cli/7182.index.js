"use strict";
exports.id = 7182;
exports.ids = [7182,1018,9306];
exports.modules = {

/***/ 61018:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchExports: () => (/* binding */ fetchExports),
/* harmony export */   readExports: () => (/* binding */ readExports),
/* harmony export */   writeExports: () => (/* binding */ writeExports)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79770);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68749);
/* harmony import */ var _swarm_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88581);




/** What the current release of a stack offers to others. */
async function readExports(swarm, stack) {
    await swarm.ready;
    const release = (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_1__/* .currentRelease */ .BX)((await (0,_swarm_store_js__WEBPACK_IMPORTED_MODULE_3__/* .readStore */ .uz)(swarm, stack)).releases);
    if (release)
        return release.exports;
    throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the stack "${stack}" has no release in this swarm`, {
        hint: 'apply it first; its name is <frame>-<deployment>',
    });
}
/** The same, with a login of its own. */
function fetchExports(stack, options, context) {
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .withSwarm */ .LI)(options, context, (swarm) => readExports(swarm, stack));
}
/** A release that stays has its exports written, also if trouble that is not its doing makes the run red. */
async function writeExports(key, rollout, signal) {
    if (!rollout.failure || rollout.status === 'deployed')
        await key.write(rollout.exports, signal);
}


/***/ }),

/***/ 26407:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ redeploy)
/* harmony export */ });
/* harmony import */ var _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25700);
/* harmony import */ var _plan_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92739);
/* harmony import */ var _plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79770);
/* harmony import */ var _stack_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78097);
/* harmony import */ var _data_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79362);
/* harmony import */ var _deploy_in_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55167);
/* harmony import */ var _earlier_jobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86710);
/* harmony import */ var _secret_holders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20159);








/** Gives running services these specs, as a release would and in the order of `depends_on`. Nothing is recorded. */
async function redeploy(specs, live, given, target) {
    const [timeout, allowsSlowStart] = [given ?? _input_defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .N.timeout, given === undefined];
    const names = [...specs.keys()];
    const gates = (0,_plan_order_js__WEBPACK_IMPORTED_MODULE_1__/* .gatesOf */ .og)(names, (0,_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .currentRelease */ .BX)(live.releases)?.stack.order ?? _plan_order_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORDER */ .DH);
    // A service must be able to shed tasks while what it depends on is down.
    for (const [name, spec] of specs)
        if (startsNoTask(spec, live.services.get(name)?.Spec))
            gates.set(name, []);
    const schedule = {
        specs,
        data: await (0,_data_check_js__WEBPACK_IMPORTED_MODULE_3__/* .checkedDataOf */ .$i)(specs, live, target),
        busy: (0,_earlier_jobs_js__WEBPACK_IMPORTED_MODULE_5__/* .jobsInTheWay */ .g)(names, live),
        before: live.services,
        gates,
        watched: new Map(names.map((name) => [name, { role: live.services.get(name)?.role, timeout, allowsSlowStart }])),
        unreadable: (0,_secret_holders_js__WEBPACK_IMPORTED_MODULE_6__/* .servicesWithSecrets */ .I)(live),
        remove: [],
        logins: new Map(),
        force: true,
        timeout,
    };
    return (0,_deploy_in_order_js__WEBPACK_IMPORTED_MODULE_4__/* .deployInOrder */ .b)(schedule, target);
}
function startsNoTask(spec, before) {
    return (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(spec) === 0 || (before !== undefined && (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(spec) < (0,_stack_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .replicasOf */ .N4)(before));
}


/***/ }),

/***/ 27182:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply)
});

// EXTERNAL MODULE: ./src/render/stacks/all.ts
var stacks_all = __webpack_require__(61955);
// EXTERNAL MODULE: ./src/render/stacks/open.ts
var stacks_open = __webpack_require__(89226);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/values/etcd.ts
var etcd = __webpack_require__(22850);
// EXTERNAL MODULE: ./src/release/build/supply.ts + 3 modules
var supply = __webpack_require__(36247);
// EXTERNAL MODULE: ./src/release/check.ts + 2 modules
var check = __webpack_require__(53243);
// EXTERNAL MODULE: ./src/release/exports.ts
var release_exports = __webpack_require__(61018);
// EXTERNAL MODULE: ./src/release/plan.ts + 6 modules
var release_plan = __webpack_require__(79108);
// EXTERNAL MODULE: ./src/system/program.ts
var program = __webpack_require__(75993);
;// CONCATENATED MODULE: ./src/frame/origin.ts

/** A local frame has the commit of the repository that it is in, if it is in one. */
async function originOfFrame({ name, address, version, commit, folder, listedIn }, environment) {
    const head = commit
        ? undefined
        : await (0,program/* runProgram */.m)('git', ['rev-parse', 'HEAD'], { environment, folder }).catch(() => undefined);
    return { name, address, version, commit: head?.code === 0 ? head.stdout.toString().trim() : commit, listedIn };
}

// EXTERNAL MODULE: ./src/swarm/client.ts + 1 modules
var client = __webpack_require__(58816);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(41664);
// EXTERNAL MODULE: ./src/swarm/pull.ts
var pull = __webpack_require__(12821);
// EXTERNAL MODULE: ./src/swarm/store.ts
var store = __webpack_require__(88581);
// EXTERNAL MODULE: ./src/release/carry-out.ts + 6 modules
var carry_out = __webpack_require__(42435);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/context/warnings.ts
var warnings = __webpack_require__(40962);
// EXTERNAL MODULE: ./src/health/verdict.ts
var verdict = __webpack_require__(10415);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/release/data/check.ts
var data_check = __webpack_require__(79362);
// EXTERNAL MODULE: ./src/release/reports.ts + 1 modules
var release_reports = __webpack_require__(48575);
// EXTERNAL MODULE: ./src/release/rollout.ts
var rollout = __webpack_require__(34720);
// EXTERNAL MODULE: ./src/release/schedule.ts
var release_schedule = __webpack_require__(97504);
// EXTERNAL MODULE: ./src/release/undone.ts
var undone = __webpack_require__(27274);
// EXTERNAL MODULE: ./src/release/watch.ts + 3 modules
var release_watch = __webpack_require__(86190);
;// CONCATENATED MODULE: ./src/release/confirm.ts










const LOOK_EVERY = 200;
/** With nothing to change, success still means that the stack is running. */
async function confirmRunning(plan, target, settings) {
    const { swarm, stack, context } = target;
    const { diff, live, registries } = plan;
    context.reporter.planned(diff);
    (0,warnings/* reportWarnings */.O)((0,data_check/* dangersOf */.oi)(plan.data, stack), undefined, target.findings);
    // An earlier imka said nothing here, so --strict has to pass.
    (0,undone/* reportUndone */.s)(plan, target, { passesStrict: true });
    const schedule = (0,release_schedule/* scheduleFor */.h)(plan, new Map(), { timeout: settings.timeout });
    const watched = new Map([...live.services].filter(([name]) => schedule.watched.has(name)));
    const seen = (0,release_reports/* reportsOf */.tu)((0,verdict/* judgeNow */.CS)(watched, swarm.now()), context);
    const mustWait = settings.wait !== false && seen.some(({ state }) => !(0,verdict/* isUp */.ie)(state));
    const services = mustWait ? await untilSettled(schedule, target) : seen;
    const failure = mustWait ? (0,release_reports/* failureIn */.Q6)(services.filter(({ blame }) => !blame)) : undefined;
    const { revision, exports = {} } = (0,release/* currentRelease */.BX)(live.releases) ?? {};
    const uncheckedImages = registries.unchecked.length > 0 ? registries.unchecked : undefined;
    const status = failure ? 'failed' : 'unchanged';
    return (0,rollout/* withOtherTrouble */.G)({ stack, status, changed: false, revision, failure, uncheckedImages, services, exports, diff }, target);
}
/** It only watches, and so needs no lock. */
async function untilSettled({ before, timeout, watched }, target) {
    const watch = new release_watch/* Watch */.o(target, before, timeout);
    for (const [name, expected] of watched)
        watch.followUnchanged(name, expected);
    target.context.reporter.phase('Watch');
    for (;; await (0,promises_.setTimeout)(LOOK_EVERY)) {
        const sawAll = await watch.look(watch.active);
        if (watch.isSettled && !sawAll)
            await watch.look();
        const reports = (0,release_reports/* reportsOf */.tu)(watch.verdicts, target.context).sort((one, other) => (one.name < other.name ? -1 : 1));
        target.context.reporter.services(reports);
        const hasFailed = reports.some(({ state, blame }) => state === 'failed' && !blame);
        if (!hasFailed && !watch.isSettled)
            continue;
        if (!hasFailed)
            watch.warn();
        return (0,release_reports/* withLastLogLines */.C_)(reports, watch.verdicts, [], target);
    }
}

// EXTERNAL MODULE: ./src/release/lock.ts
var lock = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/release/logins.ts
var logins = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/release/record.ts + 3 modules
var record = __webpack_require__(35025);
;// CONCATENATED MODULE: ./src/release/release.ts












/** Makes a rendered stack the running release. `planned` is a plan that the caller has made already. */
async function release_release(stack, target, settings, planned) {
    const first = planned ?? (await (0,release_plan/* planRelease */.F3)(stack, target, settings));
    // A lock means that another run is at work, or was killed before it had cleared up.
    const needsLock = (0,release_plan/* isDue */.nZ)(first) || first.live.lock !== undefined || first.live.hasJournal || first.logins.areNew;
    if (!needsLock)
        return confirmRunning(first, target, settings);
    if ((0,release_plan/* isDue */.nZ)(first))
        warmUpClient(target);
    return (0,lock/* withLockedTarget */.M)(target, settings, async (target) => {
        const [plan] = await Promise.all([
            (0,release_plan/* planAgain */.Gj)(stack, first, target, settings),
            (0,pull/* removePulls */.Rl)(target.swarm, target.stack),
        ]);
        return (0,release_plan/* isDue */.nZ)(plan) ? deploy(stack, plan, target, settings) : tidyUp(plan, target, settings);
    });
}
async function deploy(stack, bare, target, settings) {
    const { swarm, context, signal } = target;
    const { frame, hooks, values } = stack.deployment;
    const [plan, origin] = await Promise.all([
        (0,release_plan/* withConfigTexts */.pu)(stack, bare, target),
        originOfFrame(frame, context.environment),
        (0,check/* checkRelease */.me)(stack, bare, target, { siblings: settings.siblings }),
    ]);
    (0,check/* reportLostOrder */.N3)(plan, settings, target.findings.report);
    await (0,check/* checkClient */.sr)(stack, plan, target);
    target.findings.enforce();
    context.reporter.planned(plan.diff);
    context.reporter.phase('Deploy');
    if (hooks.of('pre-apply').length > 0) {
        await hooks.runAgainst(swarm, 'pre-apply', values, signal);
        await Promise.all([
            (0,check/* checkRelease */.me)(stack, plan, target, { skipExternals: false, siblings: settings.siblings }),
            target.confirmLock(),
        ]);
        target.findings.enforce();
    }
    const needsKey = !plan.live.key && plan.candidate.stack.objects.some(({ confidential }) => confidential);
    if (needsKey)
        await (0,store/* writeKey */.TE)(swarm, target.stack, plan.key);
    const objectIds = await (0,objects/* createObjects */.hl)(swarm, plan.candidate.stack, stack.rendering.stack.contents, plan.live.services);
    const afterwards = () => hooks.runAgainst(swarm, 'post-apply', values, signal);
    return (0,carry_out/* carryOut */.u)(plan, { frame: origin, objectIds, afterwards }, target, settings);
}
/** No service changes, but there is a new login to hand out, or another run's leftovers to clear. */
async function tidyUp(plan, target, settings) {
    await (0,logins/* refreshLogins */.yJ)(plan, target);
    await (0,logins/* markLogins */.w8)(plan, target);
    const rollout = await confirmRunning(plan, target, settings);
    if (!rollout.failure)
        await (0,record/* clearUp */.HA)(plan, undefined, target, settings);
    return rollout;
}
/** The docker command can start while the lock is taken. Whatever is wrong with it is told by `checkClient`. */
function warmUpClient({ swarm, context, signal }) {
    (0,client/* clientVersion */.Ov)(swarm, { environment: context.environment, signal }).catch(() => undefined);
}

// EXTERNAL MODULE: ./src/plan/sending.ts
var sending = __webpack_require__(22937);
// EXTERNAL MODULE: ./src/stack/names.ts
var names = __webpack_require__(42444);
// EXTERNAL MODULE: ./src/swarm/send/node-images.ts
var node_images = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/release/build/trust.ts
var trust = __webpack_require__(38008);
// EXTERNAL MODULE: ./src/release/build/wanted.ts
var wanted = __webpack_require__(33083);
;// CONCATENATED MODULE: ./src/release/build/build.ts





/**
 * Builds the sent images that a plan needs and no node has. Returns the services whose image has come out otherwise than
 * the one of that name on the nodes, each with a name for the new one.
 */
async function buildImages(stack, plan, swarm, supply) {
    const renamed = new Map();
    const provide = async (wanted) => {
        const [service = ''] = wanted.services;
        const build = stack.rendering.builds.get(service);
        if (!build)
            return;
        const isAnew = Boolean(supply.options.rebuild) || build.inputs.isOpen;
        // The tunnels open while Docker builds.
        for (const { ID } of isAnew ? wanted.nodes : wanted.unsure)
            void supply.engines.of(ID);
        if (!isAnew)
            return buildIfAbsent(stack, wanted, build, supply);
        const variant = await buildAnew(stack, wanted, build, supply);
        if (variant)
            for (const name of wanted.services)
                renamed.set(name, variant);
    };
    await Promise.all((await (0,wanted/* wantedBy */.f)(plan, swarm)).map(provide));
    return renamed;
}
async function buildIfAbsent(stack, wanted, build, supply) {
    const { image, services, unsure, likely } = wanted;
    const provide = async (platform) => {
        if (await supply.holderOf(image, platform, likely))
            return;
        (0,trust/* checkTrust */.R)(stack, build, services);
        supply.offer(image, platform, await supply.build(services, build, platform));
    };
    await Promise.all((0,sending/* platformsOfNodes */.V3)(unsure).map(provide));
}
/** A name stands for one image, or a rollback could not tell the old from the new. So another image gets another. */
async function buildAnew(stack, wanted, build, supply) {
    const { image, services, nodes, likely } = wanted;
    (0,trust/* checkTrust */.R)(stack, build, services);
    const compare = async (platform) => {
        const [source, holder] = await Promise.all([
            supply.build(services, build, platform),
            supply.holderOf(image, platform, [...likely, ...nodes]),
        ]);
        const fingerprint = (0,node_images/* fingerprintOf */.ax)(source.image);
        return { platform, source, fingerprint, differs: holder && (0,node_images/* fingerprintOf */.ax)(holder.image) !== fingerprint };
    };
    const results = await Promise.all((0,sending/* platformsOfNodes */.V3)(nodes).map(compare));
    const mark = (0,names/* sha256 */.sc)(results.map(({ fingerprint }) => fingerprint).join()).slice(0, 8);
    const plain = stack.rendering.stack.file.services[services[0] ?? '']?.image;
    const variant = results.some(({ differs }) => differs) ? `${plain}-${mark}` : undefined;
    for (const { platform, source } of results)
        supply.offer(variant ?? image, platform, source);
    return variant;
}

// EXTERNAL MODULE: ./src/release/build/send.ts
var send = __webpack_require__(7738);
;// CONCATENATED MODULE: ./src/release/stacks/build.ts






/** Every build ends before any stack changes. A stack whose image has come out otherwise is planned again. */
async function buildAll(stacks, all, supply) {
    if (all.every(({ rendering }) => rendering.builds.size === 0))
        return all;
    stacks.context.reporter.phase('Build');
    return (0,stacks_all/* forEachStack */.zq)(stacks, all, async (one) => {
        const rebuilt = await buildImages(one, one.plan, one.target.swarm, supply);
        if (rebuilt.size === 0)
            return one;
        const settings = { ...one.settings, rebuilt };
        return { ...one, settings, plan: await (0,release_plan/* planRelease */.F3)(one, one.target, settings) };
    });
}
/** Nothing else is due, but a node has joined or has lost an image. That makes no release. Returns the plan afterwards. */
async function sendToNewNodes(one) {
    const { plan, target, settings } = one;
    const { supply } = settings;
    if (!supply || (0,release_plan/* isDue */.nZ)(plan) || (await (0,wanted/* wantedBy */.f)(plan, target.swarm)).every(({ unsure }) => unsure.length === 0))
        return plan;
    await (0,lock/* withLockedTarget */.M)(target, settings, async (locked) => {
        await (0,send/* sendImages */.F)(await (0,release_plan/* planAgain */.Gj)(one, plan, locked, settings), locked, supply);
    });
    return (0,release_plan/* planAgain */.Gj)(one, plan, target, settings);
}

// EXTERNAL MODULE: ./src/release/stacks/in-order.ts
var in_order = __webpack_require__(2437);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/defaults.ts
var defaults = __webpack_require__(25700);
// EXTERNAL MODULE: ./src/stack/spec.ts
var stack_spec = __webpack_require__(78097);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/release/redeploy.ts
var redeploy = __webpack_require__(26407);
;// CONCATENATED MODULE: ./src/release/stacks/make-way.ts






/** Stops them for `release`, and starts them again if that fails. One lock is held at a time. */
async function withWayMade([first, ...rest], release) {
    if (!first)
        return release();
    const running = new Map();
    let hasFailed = true;
    try {
        await change(first, (name, spec) => {
            running.set(name, spec);
            return (0,stack_spec/* stopped */.ce)(spec);
        });
        const rollout = await withWayMade(rest, release);
        hasFailed = rollout.status === 'failed' || rollout.status === 'rolled-back';
        return rollout;
    }
    finally {
        const { context, signal } = first.target;
        const tell = (error) => {
            if (!(error instanceof errors/* ImkaError */.DU))
                throw error;
            context.reporter.error(error);
        };
        if (hasFailed && !signal.aborted)
            await change(first, (name, spec) => running.get(name) ?? spec).catch(tell);
    }
}
function change({ target, settings, services }, edit) {
    return (0,lock/* withLockedTarget */.M)(target, settings, async (locked) => {
        const live = await (0,swarm_live/* readLive */.p9)(target.swarm, target.stack);
        const found = [...live.services].filter(([name]) => services.includes(name));
        const specs = new Map(found.map(([name, { Spec }]) => [name, edit(name, Spec)]));
        const { failure } = await (0,redeploy/* redeploy */.j)(specs, live, settings.timeout ?? defaults/* defaults */.N.timeout, locked);
        if (failure)
            throw new errors/* ImkaError */.DU(`${target.stack}: ${failure}`);
    });
}

// EXTERNAL MODULE: ./src/release/stacks/plan.ts + 2 modules
var plan = __webpack_require__(90485);
;// CONCATENATED MODULE: ./src/release/stacks/apply.ts













function apply(options, context) {
    const outlet = options.exportTo ? new etcd/* EtcdKey */.Q(options.exportTo, '--export-to') : undefined;
    return (0,stacks_open/* withStacks */.i)(options, context, (stacks) => (0,connect/* withSwarm */.LI)(options, context, (swarm) => (0,supply/* withSupply */.g)(swarm, options, context, async (supply) => {
        const planned = await buildAll(stacks, await (0,plan/* planAll */.n)(stacks, swarm, { ...options, supply }), supply);
        if (stacks.isListed)
            await checkAllFirst(stacks, planned);
        return (0,in_order/* inOrder */.a)(planned, context.signal, {
            waitsFor: stacks_all/* needs */.eN,
            relation: 'it needs',
            work: (one, needed) => releaseOne(one, needed, outlet),
            hasFailed: ({ failure }) => failure !== undefined,
        });
    })));
}
/** Each release checks again under its lock, but by then another stack may have been changed. */
async function checkAllFirst(stacks, planned) {
    const due = planned.filter(({ plan }) => (0,release_plan/* isDue */.nZ)(plan));
    await (0,stacks_all/* forEachStack */.zq)(stacks, due, async (one) => {
        await (0,check/* checkClient */.sr)(one, one.plan, one.target);
        await (0,plan/* checkPlanned */.V)(one, planned);
        one.target.findings.enforce();
    });
    if (due.length > 0)
        stacks.context.reporter.phase('Deploy');
}
async function releaseOne(one, needed, ofRun) {
    const { target, settings, options } = one;
    const plan = await sendToNewNodes(one);
    // What was seen before another stack's deploy does not show that this one still runs.
    const isStale = !(0,release_plan/* isDue */.nZ)(plan) && needed.some(({ changed }) => changed);
    const rollout = await withWayMade(one.inTheWay ?? [], () => release_release(one, target, settings, isStale ? undefined : plan));
    if (options.exportTo)
        await (0,release_exports.writeExports)(ofRun ?? new etcd/* EtcdKey */.Q(options.exportTo, 'export-to'), rollout, target.signal);
    return rollout;
}


/***/ }),

/***/ 2437:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ inOrder)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _render_stacks_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30806);


/**
 * Works on each stack as soon as those that it waits for have succeeded. A stack waits before it takes its lock, and
 * never takes a second, so two runs cannot deadlock.
 */
async function inOrder(stacks, signal, order) {
    const started = new Map();
    const runOnce = (one) => {
        const running = started.get(one) ?? run(one);
        started.set(one, running);
        return running;
    };
    const run = async (one) => {
        const { key, stack } = one;
        const earlier = await Promise.all(stacks.filter((other) => order.waitsFor(one, other)).map(runOnce));
        const failed = earlier.filter((other) => 'result' in other ? order.hasFailed?.(other.result) : other.status === 'failed');
        if (failed.length > 0) {
            const cause = `${order.relation} ${failed.map(({ stack }) => stack).join(', ')}, which failed`;
            return { key, stack, status: 'skipped', cause };
        }
        try {
            signal.throwIfAborted();
            const results = earlier.flatMap((other) => ('result' in other ? [other.result] : []));
            return (0,_render_stacks_results_js__WEBPACK_IMPORTED_MODULE_1__/* .resultFor */ .T2)(one, await order.work(one, results));
        }
        catch (error) {
            // The error of a frame by itself is that of the run.
            if (!(error instanceof _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU) || key === undefined)
                throw error;
            if (error !== signal.reason)
                one.context.reporter.error(error);
            return { key, stack, status: 'failed', cause: one.context.secrets.redact(error.message) };
        }
    };
    // Even after a bug, the connection must stay until every stack has released its lock.
    await Promise.allSettled(stacks.map(runOnce));
    return Promise.all(stacks.map(runOnce));
}


/***/ }),

/***/ 90485:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ checkPlanned),
  n: () => (/* binding */ planAll)
});

// EXTERNAL MODULE: ./src/context/findings.ts
var findings = __webpack_require__(53157);
// EXTERNAL MODULE: ./src/frame/git/address.ts
var address = __webpack_require__(91022);
// EXTERNAL MODULE: ./src/render/stacks/all.ts
var stacks_all = __webpack_require__(61955);
// EXTERNAL MODULE: ./src/release/check.ts + 2 modules
var check = __webpack_require__(53243);
// EXTERNAL MODULE: ./src/release/exports.ts
var release_exports = __webpack_require__(61018);
// EXTERNAL MODULE: ./src/release/plan.ts + 6 modules
var plan = __webpack_require__(79108);
// EXTERNAL MODULE: ./src/plan/data/departures.ts
var departures = __webpack_require__(96323);
// EXTERNAL MODULE: ./src/plan/data/rivals.ts
var rivals = __webpack_require__(56223);
// EXTERNAL MODULE: ./src/stack/data.ts
var data = __webpack_require__(86646);
;// CONCATENATED MODULE: ./src/release/data/between-stacks.ts
// Data that passes from one stack of an imka.yml to another.



/** The services of `giver` that have to stop before `taker` can have their data. */
function makingWayFor(taker, giver) {
    if (taker === giver)
        return [];
    const [before, after] = bothSides(taker, giver);
    return (0,departures/* passedVolumes */.mM)(before, after, protectionOfBoth(taker, giver))
        .filter(({ from, to }) => isOf(giver, from) && isOf(taker, to))
        .map(({ from }) => from.slice(giver.stack.length + 1));
}
/** The services that come to `taker` from another stack, and leave their volumes behind there. */
function leftInOtherStacks(taker, others) {
    return others.flatMap((giver) => {
        const [before, after] = bothSides(taker, giver);
        const isFromGiver = ({ volume }) => [...giver.data.before.values()].some(({ mounts }) => mounts.some(({ name }) => name === volume));
        return (0,departures/* changedMounts */.x8)(before, after, protectionOfBoth(taker, giver))
            .filter((left) => isOf(taker, left.service) && !before.has(left.service) && isFromGiver(left))
            .map((left) => ({ ...left, service: left.service.slice(taker.stack.length + 1) }));
    });
}
/** The databases that `one` and another stack would both start on one folder. None of them runs yet. */
function newRivalsOf(one, others) {
    return newDatabasesOf(one).flatMap((own) => others.flatMap((other) => newDatabasesOf(other)
        .filter((theirs) => (0,data/* isSameData */.B9)(own.mount, theirs.mount) && (0,rivals/* mayShareNode */.r1)(own, theirs, one.data.nodes))
        .map((theirs) => (0,rivals/* twoWriters */.Jp)(own, `${other.stack}_${theirs.user.name}`, 'give each a volume of its own'))));
}
function newDatabasesOf({ data: { users, before, keptOn } }) {
    return [...users.values()].flatMap((user) => user.mounts
        .filter((mount) => mount.database !== undefined && user.replicas > 0 && !(0,data/* writesTo */.Ki)(before.get(user.name), mount))
        .map((mount) => ({ user, mount, keptOn: keptOn.get(user.name) })));
}
/** The two stacks as if they were one, in which each service is called STACK/SERVICE. */
function bothSides(...stacks) {
    const joined = (side) => {
        const users = stacks.flatMap(({ stack, data }) => [...data[side].values()].map((user) => ({ ...user, name: `${stack}/${user.name}` })));
        return new Map(users.map((user) => [user.name, user]));
    };
    return [joined('before'), joined('users')];
}
function isOf({ stack }, service) {
    return service.startsWith(`${stack}/`);
}
function protectionOfBoth(one, other) {
    return (mount) => one.data.isProtected(mount) || other.data.isProtected(mount);
}

// EXTERNAL MODULE: ./src/release/passing-ports.ts
var passing_ports = __webpack_require__(81163);
;// CONCATENATED MODULE: ./src/release/stacks/siblings.ts
// What the stacks of one imka.yml mean for each other's data and ports.



/** A stack that takes over another's data or port goes after it, unless that one needs it. It then takes them. */
function withSiblings(planned) {
    const all = new Map(planned.map((one) => [one, { stack: one.stack, data: one.plan.data }]));
    const waits = new Map(planned.map((one) => [one, planned.filter((other) => (0,stacks_all/* needs */.eN)(one, other))]));
    const goesAfter = (one, other) => waits.get(one)?.some((earlier) => earlier === other || goesAfter(earlier, other)) ?? false;
    return [...all].map(([one, taker]) => {
        const makingWay = [];
        const portsToTake = [];
        const inTheWay = [];
        for (const [other, giver] of all) {
            const services = makingWayFor(taker, giver);
            const ports = (0,passing_ports/* portsPassing */.ce)(one.plan, other.plan);
            makingWay.push(...services.map((name) => `${other.stack}_${name}`));
            if (goesAfter(other, one)) {
                portsToTake.push(...ports);
                if (services.length > 0)
                    inTheWay.push({ target: other.target, settings: other.settings, services });
            }
            else if (services.length + ports.length > 0)
                waits.get(one)?.push(other);
        }
        const others = [...all.values()].filter((other) => other !== taker);
        const siblings = {
            stacks: others.map(({ stack }) => stack),
            makingWay,
            rivals: newRivalsOf(taker, others),
            changing: planned.filter((other) => other !== one).flatMap(changingIn),
            portsToTake,
            portsToGive: planned.flatMap((other) => (0,passing_ports/* portsPassing */.ce)(other.plan, one.plan)).map(({ port }) => port),
        };
        const leftData = [...taker.data.leftData, ...leftInOtherStacks(taker, others)];
        const { plan, settings } = one;
        return {
            ...one,
            inTheWay,
            needs: [...new Set(waits.get(one)?.flatMap(({ key }) => key ?? []))],
            settings: { ...settings, siblings },
            plan: { ...plan, data: { ...plan.data, leftData }, diff: { ...plan.diff, leftData } },
        };
    });
}
function changingIn({ stack, plan }) {
    return [...plan.deploy, ...plan.remove].map((name) => `${stack}_${name}`);
}

;// CONCATENATED MODULE: ./src/release/stacks/plan.ts







/** Renders while the login is under way, and then plans all stacks in the round trips that one would take. */
async function planAll(stacks, swarm, ofRun) {
    const rendered = await (0,stacks_all/* renderAll */.Yl)(stacks, (options) => loadingFor(swarm, options));
    if (stacks.isListed)
        stacks.context.reporter.phase('Plan');
    const planning = (0,stacks_all/* forEachStack */.zq)(stacks, rendered, async (one) => {
        const settings = { ...ofRun, ...one.options, loginIsShared: stacks.isListed };
        const { stack, context, deployment } = one;
        const { moveVolumes } = settings;
        const target = { swarm, stack, context, findings: deployment.findings, signal: context.signal, moveVolumes };
        return { ...one, settings, target, plan: await (0,plan/* planRelease */.F3)(one, target, settings) };
    });
    // A login that fails is no fault of any one stack.
    planning.catch(() => undefined);
    await swarm.ready;
    return stacks.isListed ? withSiblings(await planning) : planning;
}
/** Finds what the swarm would refuse, but for the external objects that a needed stack may yet create. */
function checkPlanned(one, all) {
    const waits = all.some((other) => (0,stacks_all/* needs */.eN)(one, other) && (0,plan/* isDue */.nZ)(other.plan));
    return (0,check/* checkRelease */.me)(one, one.plan, one.target, {
        skipExternals: waits || undefined,
        siblings: one.settings.siblings,
    });
}
function loadingFor(swarm, { frame }) {
    // A relative bind means what it says if the swarm is this machine, and the frame is not a passing checkout.
    const bindsWork = swarm.transport.local && !(0,address/* isGitAddress */.vr)(frame);
    const always = findings/* stoppingRules */.g.filter((rule) => !(rule === 'relative-bind' && bindsWork));
    const stopping = [...always, 'missing-content', 'swarm-refuses', 'empty-stack', 'dropped-key'];
    return { hasSwarm: true, stopping, exportsOf: (stack) => (0,release_exports.readExports)(swarm, stack) };
}


/***/ }),

/***/ 15111:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ acceptRendering)
/* harmony export */ });
/* harmony import */ var _stack_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82538);
/* harmony import */ var _public_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80084);


/** Stops at the findings that are errors, and otherwise shows the stack to the front. */
function acceptRendering({ deployment, rendering }, { reporter }) {
    deployment.findings.enforce();
    const { stack, published } = rendering;
    reporter.rendered?.(() => (0,_stack_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .documentsOf */ .uo)(stack), published && (() => (0,_public_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .publicDocuments */ .S1)(published)));
}


/***/ }),

/***/ 61955:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yl: () => (/* binding */ renderAll),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   zq: () => (/* binding */ forEachStack)
/* harmony export */ });
/* harmony import */ var _rendered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15111);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37973);
/* harmony import */ var _ports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46152);



/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
async function renderAll(stacks, loadingOf) {
    stacks.context.reporter.phase('Render');
    const rendered = await stacks.render(loadingOf);
    await forEachStack(stacks, rendered, (one) => (0,_rendered_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptRendering */ .z)(one, one.context));
    (0,_ports_js__WEBPACK_IMPORTED_MODULE_2__/* .checkPorts */ .v)(rendered);
    return rendered;
}
/** Works on all stacks at the same time, so that their requests share round trips. */
function forEachStack({ context }, stacks, work) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .allOrErrors */ .i5)(stacks.map((stack) => Promise.resolve(stack).then(work).catch((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .blame */ .Sy)(stack))), context);
}
function needs(stack, other) {
    return other.key !== undefined && stack.needs.includes(other.key);
}


/***/ }),

/***/ 89226:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ withStacks)
/* harmony export */ });
/* harmony import */ var _deployment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66497);
/* harmony import */ var _imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19705);
/* harmony import */ var _rendering_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85229);



/** Turns any FRAME into a list of stacks. What was fetched for them stays until `work` has ended. */
async function withStacks(options, context, work) {
    if ((0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .isImkaYml */ .nq)(options.frame))
        return (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098), __webpack_require__.e(1102)]).then(__webpack_require__.bind(__webpack_require__, 61102))).withImkaYml(options, context, work);
    (0,_imka_yml_detect_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseOnly */ .X2)(options.only);
    const opened = [];
    const load = async (loadingOf) => {
        const deployment = await (0,_deployment_js__WEBPACK_IMPORTED_MODULE_0__/* .openDeployment */ .Q)(options, context, loadingOf(options));
        opened.push(deployment);
        return [{ stack: deployment.stack, needs: [], options, context, deployment }];
    };
    const render = async (loadingOf) => Promise.all((await load(loadingOf)).map(async (one) => ({
        ...one,
        rendering: await (0,_rendering_js__WEBPACK_IMPORTED_MODULE_2__/* .renderStack */ .x)(one.deployment, options, context),
    })));
    const compareWithBase = async (exportsOf) => {
        const diff = await (await Promise.all(/* import() */[__webpack_require__.e(7291), __webpack_require__.e(5153), __webpack_require__.e(3098)]).then(__webpack_require__.bind(__webpack_require__, 93098))).diffFrameAgainstBase(options, context, exportsOf);
        return { changed: diff.changed, stacks: [{ stack: diff.stack, result: diff }], left: [] };
    };
    try {
        return await work({ isListed: false, context, load, render, compareWithBase });
    }
    finally {
        for (const { frame } of opened)
            frame.dispose?.();
    }
}


/***/ }),

/***/ 46152:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkPorts)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79872);


/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
function checkPorts(stacks) {
    if (stacks.length < 2)
        return;
    const taken = new Map();
    for (const wanted of stacks.flatMap(publishedPortsOf)) {
        const id = `${wanted.port.published}/${wanted.port.protocol}`;
        const earlier = taken.get(id) ?? [];
        const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
        if (rival)
            throw conflict(id, rival, wanted);
        taken.set(id, [...earlier, wanted]);
    }
}
function publishedPortsOf(owner) {
    const { stack, compose } = owner.rendering;
    return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
        const at = ['services', name, 'ports'];
        const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
        return ports
            .filter(({ published }) => published)
            .map((port) => {
            const isHidden = !shown.some(({ published }) => published === port.published);
            return { owner, port, path: (0,_input_json_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPath */ .jV)(at), place: compose.placeOf(at), isHidden };
        });
    });
}
function areOnHosts(...ports) {
    return ports.every(({ port }) => port.mode === 'host');
}
/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports) {
    return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes('shared-port'));
}
function conflict(id, first, second) {
    const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
    const where = first.place ? (0,_input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(first.place) : first.path;
    const onHosts = areOnHosts(first, second);
    const hints = [
        `${first.owner.stack} publishes it at ${where}; give one of them another port`,
        ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
    ];
    const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
        place: second.place ?? second.owner.place,
        hint: hints.join('\n'),
        published: { message: cause, hint: 'give one of them another port' },
    });
}


/***/ }),

/***/ 89306:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  download: () => (/* binding */ download),
  nameOf: () => (/* binding */ nameOf)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/input/read.ts
var read = __webpack_require__(33446);
;// CONCATENATED MODULE: ./src/values/proxy.ts

/** The proxy for an `https://` address, by the variables that git and curl follow. */
function proxyFor(url, environment) {
    const proxy = environment.https_proxy || environment.HTTPS_PROXY;
    const exceptions = (environment.no_proxy || environment.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
    if (!proxy || exceptions.some((exception) => covers(exception, url)))
        return undefined;
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    if (/^https?:/.test(address) && URL.canParse(address))
        return new URL(address);
    // The text is not quoted, since it may hold a login.
    throw new errors/* ImkaError */.DU('this is not the address of an HTTP proxy', {
        place: { file: 'https_proxy' },
        hint: 'write it like http://proxy.example.com:3128, or name the server in no_proxy',
    });
}
/** A name covers the hosts below it too. */
function covers(exception, { hostname, port }) {
    if (exception === '*')
        return true;
    const name = exception.replace(/^\*?\./, '');
    const spellings = [hostname, hostname.replace(/^\[|\]$/g, ''), `${hostname}:${port || 443}`];
    return name !== '' && spellings.some((host) => host === name || host.endsWith(`.${name}`));
}

;// CONCATENATED MODULE: ./src/values/download.ts




const ATTEMPTS = 3;
const MOST_REDIRECTS = 5;
const TIME_LIMIT = 20_000;
/** An address without its login and query, either of which may hold a token. */
function nameOf(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** Fetches a small document, and tries again after a fault that may pass. */
async function download(url, options) {
    for (let attempt = 1;; attempt++) {
        try {
            return await request(url, options);
        }
        catch (error) {
            options.signal.throwIfAborted();
            if (error instanceof errors/* ImkaError */.DU)
                throw error;
            if (attempt === ATTEMPTS) {
                throw new errors/* ImkaError */.DU(`no answer after ${ATTEMPTS} tries: ${(0,errors/* messageOf */.bD)((error instanceof Error && error.cause) || error)}`, {
                    place: { file: nameOf(url) },
                    hint: 'check the address and any https_proxy; a private certificate authority goes in NODE_EXTRA_CA_CERTS',
                });
            }
            await (0,promises_.setTimeout)(500 * attempt);
        }
    }
}
async function request(start, { signal, tokens, environment = {}, body, headers }) {
    const place = { file: nameOf(start) };
    const limit = AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]);
    const token = tokens?.find(({ host }) => host === start.host)?.token;
    const login = Buffer.from(decodeURIComponent(`${start.username}:${start.password}`)).toString('base64');
    const authorization = start.username ? `Basic ${login}` : token && `Bearer ${token}`;
    let url = new URL(nameOf(start) + start.search);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const response = await fetchThrough(proxyFor(url, environment), url, {
            method: body === undefined ? 'GET' : 'POST',
            body,
            headers: redirects === 0 ? { ...(authorization && { authorization }), ...headers } : {},
            redirect: 'manual',
            signal: limit,
        });
        if (response.ok)
            return response.body ? (0,read/* readStream */.bv)(response.body, place.file) : Buffer.alloc(0);
        await response.body?.cancel();
        const answer = `the server answered ${response.status} ${response.statusText}`.trim();
        if (response.status === 429 || response.status >= 500)
            throw new Error(answer);
        const location = response.headers.get('location');
        if (!location || response.status >= 400 || body !== undefined) {
            const hint = redirects
                ? 'a token is never sent across a redirect: use the final address'
                : 'check the address and the credentials';
            throw new errors/* ImkaError */.DU(answer, { place, hint });
        }
        url = new URL(location, url);
        if (url.protocol !== 'https:')
            throw new errors/* ImkaError */.DU('redirects to an address that is not https', { place });
    }
    throw new errors/* ImkaError */.DU(`redirects more than ${MOST_REDIRECTS} times`, { place, hint: 'use the final address' });
}
async function fetchThrough(proxy, url, request) {
    if (!proxy)
        return fetch(url, request);
    // Node's own fetch follows the proxy variables only if it was told to when it started.
    const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return undici.fetch(url, { ...request, dispatcher: new undici.ProxyAgent({ uri: proxy.href, pipelining: 0 }) });
}


/***/ }),

/***/ 22850:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ EtcdKey),
/* harmony export */   p: () => (/* binding */ isEtcdAddress)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89306);


function isEtcdAddress(text) {
    return text.startsWith('etcd+');
}
/** One key of an etcd 3 cluster, reached through its JSON gateway: `etcd+https://[user:password@]host:2379/key`. */
class EtcdKey {
    url;
    name;
    constructor(address, flag) {
        const text = address.slice('etcd+'.length);
        if (!/^etcd\+https?:\/\/[^/]+\/./.test(address) || !URL.canParse(text)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('not an etcd address', { place: { file: flag }, hint: 'write etcd+https://host:2379/key' });
        }
        this.url = new URL(text);
        this.name = `etcd+${(0,_download_js__WEBPACK_IMPORTED_MODULE_1__.nameOf)(this.url)}`;
    }
    async read(signal) {
        const place = { file: this.name };
        const { kvs } = await this.call('kv/range', {}, signal);
        if (!kvs?.[0])
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('etcd has no such key', { place, hint: 'apply the other stack with --export-to first' });
        try {
            return JSON.parse(Buffer.from(kvs[0].value ?? '', 'base64').toString());
        }
        catch {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('the key does not hold JSON', { place, hint: 'name a key that --export-to has written' });
        }
    }
    async write(value, signal) {
        await this.call('kv/put', { value: Buffer.from(JSON.stringify(value)).toString('base64') }, signal);
    }
    async call(method, fields, signal) {
        const post = async (path, body, headers) => {
            const answer = await (0,_download_js__WEBPACK_IMPORTED_MODULE_1__.download)(new URL(`/v3/${path}`, this.url.origin), {
                signal,
                body: JSON.stringify(body),
                headers,
            });
            try {
                return JSON.parse(answer.toString());
            }
            catch {
                throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU('the server does not answer as etcd 3 does', {
                    place: { file: this.name },
                    hint: 'check the port',
                });
            }
        };
        const [name, password, key = ''] = [this.url.username, this.url.password, this.url.pathname].map(decodeURIComponent);
        const login = name ? await post('auth/authenticate', { name, password }) : undefined;
        return post(method, { key: Buffer.from(key).toString('base64'), ...fields }, login && { authorization: login.token });
    }
}


/***/ })

};
;