"use strict";
exports.id = 2074;
exports.ids = [2074];
exports.modules = {

/***/ 72074:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rollback: () => (/* binding */ rollback)
});

// EXTERNAL MODULE: ./src/context/warnings.ts
var context_warnings = __webpack_require__(40962);
// EXTERNAL MODULE: ./src/stack/holders.ts
var holders = __webpack_require__(10391);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/swarm/pull.ts
var pull = __webpack_require__(12821);
// EXTERNAL MODULE: ./src/release/build/supply.ts + 3 modules
var supply = __webpack_require__(36247);
// EXTERNAL MODULE: ./src/release/carry-out.ts + 6 modules
var carry_out = __webpack_require__(42435);
// EXTERNAL MODULE: ./src/release/check.ts + 2 modules
var check = __webpack_require__(53243);
// EXTERNAL MODULE: ./src/release/data/check.ts
var data_check = __webpack_require__(79362);
// EXTERNAL MODULE: ./src/release/lock.ts
var lock = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/release.ts
var release = __webpack_require__(79770);
// EXTERNAL MODULE: ./src/plan/running.ts + 5 modules
var running = __webpack_require__(18012);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/stack/stack.ts
var stack_stack = __webpack_require__(92080);
// EXTERNAL MODULE: ./src/swarm/existing.ts
var swarm_existing = __webpack_require__(30159);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/objects.ts
var objects = __webpack_require__(41664);
// EXTERNAL MODULE: ./src/swarm/preflight.ts
var preflight = __webpack_require__(39395);
// EXTERNAL MODULE: ./src/release/images.ts
var release_images = __webpack_require__(57887);
// EXTERNAL MODULE: ./src/release/logins.ts
var release_logins = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/release/park.ts
var park = __webpack_require__(24189);
// EXTERNAL MODULE: ./src/release/plan.ts + 6 modules
var release_plan = __webpack_require__(79108);
;// CONCATENATED MODULE: ./src/release/revive.ts













/** Plans the way back to a kept release, from the swarm alone. By default that is the good one before the current. */
async function planRollback(revision, target, settings) {
    const { swarm, stack, context } = target;
    const live = await (0,swarm_live/* readLive */.p9)(swarm, stack);
    const current = (0,release/* currentRelease */.BX)(live.releases);
    const kept = (0,release/* releaseToRevive */.uh)(stack, live.releases, revision, isHalfDeployed(live));
    const revived = (0,release/* withOrder */.pt)(kept, current?.stack);
    for (const known of live.releases)
        (0,derived/* keepSecret */.gz)(known.stack, context.secrets);
    const differing = [...(0,release_plan/* configsOnlyIn */.pk)(current?.stack, kept.stack), ...(0,release_plan/* configsOnlyIn */.pk)(kept.stack, current?.stack)];
    const warn = context.reporter.warn.bind(context.reporter);
    const [configs, existing, logins] = await Promise.all([
        (0,objects/* findObjects */.Qe)(swarm, 'configs', differing),
        (0,swarm_existing/* readExisting */.Y)(swarm, kept.stack),
        (0,release_logins/* loginsFor */.Au)(kept.stack.file, settings, target),
        requireObjects(kept, live, target),
        (0,preflight/* preflight */.M)(swarm, { stack: kept.stack, contents: [], services: live.services, warn }),
    ]);
    const pinned = new Map(Object.entries(kept.services).map(([name, { image }]) => [name, image]));
    const facts = {
        live,
        existing,
        configs,
        revived,
        key: live.key ?? Buffer.alloc(0),
        logins: (0,release_logins/* comparedWithStore */.LH)(logins, live, swarm.now()),
    };
    const mayRestart = (name) => !(0,park/* ranOnce */.pV)(name, revived, live.services);
    const registries = { ...(0,release_images/* noImageFacts */.c)(), pinned };
    const plan = (0,release_plan/* decide */.LD)((0,running/* sideOf */.Jh)(revived, configs), { ...facts, registries }, target, { mayRestart });
    const jobs = [...(0,park/* jobsToPark */.Uv)(plan, live.services).keys()];
    return { ...(await (0,release_plan/* withData */.nT)({ ...plan, diff: withoutRuns(plan.diff, jobs) }, target, jobs)), revived };
}
/** The jobs get their earlier spec, so they are listed. But they do not start, and nothing waits for them. */
function withoutRuns(diff, jobs) {
    const starts = (name) => !jobs.includes(name);
    return {
        ...diff,
        waves: diff.waves.map((wave) => wave.filter(starts)).filter((wave) => wave.length > 0),
        downtime: diff.downtime.filter(starts),
        notes: [...diff.notes, ...jobs.map((name) => `The job ${name} goes back without running again.`)],
    };
}
/** A deploy that was killed has left no record, only services that differ from the current release by more than their scale. */
function isHalfDeployed({ releases, services }) {
    const current = (0,release/* currentRelease */.BX)(releases);
    if (!current)
        return false;
    const { diff } = (0,running/* planAgainst */.JY)({
        after: (0,running/* sideOf */.Jh)(current),
        current,
        services,
        pinned: new Map(),
        mayRestart: () => false,
    });
    return diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind !== 'replicas' && kind !== 'stopped'));
}
async function requireObjects({ stack, revision }, live, { swarm }) {
    const mounted = (0,objects/* mountedObjects */.fX)(live.services);
    for (const kind of stack_stack/* kinds */.EZ) {
        const names = stack.objects
            .filter((one) => one.kind === kind && !mounted[kind].has(one.name))
            .map(({ name }) => name);
        const found = await (0,objects/* findObjects */.Qe)(swarm, kind, names);
        const missing = names.find((name) => !found.has(name));
        if (!missing)
            continue;
        throw new errors/* ImkaError */.DU(`revision ${revision} needs the ${stack_stack/* singular */.cL[kind]} ${missing}, which someone has deleted`, {
            hint: 'apply that version of the frame instead',
        });
    }
}

// EXTERNAL MODULE: ./src/release/scheduling.ts + 4 modules
var scheduling = __webpack_require__(85420);
// EXTERNAL MODULE: ./src/release/target.ts
var target = __webpack_require__(94420);
// EXTERNAL MODULE: ./src/release/undone.ts
var undone = __webpack_require__(27274);
;// CONCATENATED MODULE: ./src/release/rollback.ts













function rollback(options, context) {
    const { reporter } = context;
    reporter.phase('Plan');
    return (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
        await (0,connect/* readStack */.bA)(swarm, options.stack);
        return (0,lock/* withLockedTarget */.M)((0,target/* releaseTarget */.J)(swarm, options.stack, options, context), options, async (target) => {
            const [plan] = await Promise.all([
                planRollback(options.revision, target, options),
                (0,pull/* removePulls */.Rl)(swarm, options.stack),
            ]);
            (0,check/* reportLostOrder */.N3)(plan, options, target.findings.report);
            const warnings = [...(0,data_check/* dangersOf */.oi)(plan.data, options.stack), ...(await (0,scheduling/* unschedulable */.w)(plan, swarm))];
            (0,context_warnings/* reportWarnings */.O)(warnings, undefined, target.findings);
            (0,undone/* reportUndone */.s)(plan, target);
            target.findings.enforce();
            reporter.planned(plan.diff);
            reporter.phase('Deploy');
            const { frame, stack } = plan.revived;
            return (0,supply/* withSupply */.g)(swarm, options, context, (supply) => (0,carry_out/* carryOut */.u)(plan, { frame, unreadable: (0,holders/* holdersOfSecrets */.w)(stack) }, target, {
                ...options,
                force: false,
                supply,
            }));
        });
    });
}


/***/ }),

/***/ 94420:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ releaseTarget)
/* harmony export */ });
/* harmony import */ var _context_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53157);

/** For a verb that has no frame, and so no findings yet. */
function releaseTarget(swarm, stack, choices, context) {
    const { allow, deny, moveVolumes } = choices;
    const findings = new _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .F({ allow, deny, stopping: _context_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .stoppingRules */ .g }, context.reporter);
    return { swarm, stack, context, findings, signal: context.signal, moveVolumes };
}


/***/ })

};
;