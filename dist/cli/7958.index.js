"use strict";
exports.id = 7958;
exports.ids = [7958];
exports.modules = {

/***/ 87958:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unlock: () => (/* binding */ unlock)
/* harmony export */ });
/* harmony import */ var _stack_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90752);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68749);
/* harmony import */ var _swarm_lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95813);



function unlock(options, context) {
    const { stack } = options;
    (0,_stack_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkStackName */ .Qk)(stack);
    return (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        await swarm.ready;
        return { stack, holder: await (0,_swarm_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .breakLock */ .NP)(swarm, stack) };
    });
}


/***/ }),

/***/ 95813:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   NP: () => (/* binding */ breakLock),
/* harmony export */   kK: () => (/* binding */ withLock),
/* harmony export */   oN: () => (/* binding */ hasExpired)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _input_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21878);
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41377);
/* harmony import */ var _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80761);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88581);






const LEASE_SECONDS = 20;
const RENEW_EVERY = 4000;
const RETRY_EVERY = 500;
/** A holder that is alive has touched the lock twice within this time. */
const TWO_RENEWALS = 2 * RENEW_EVERY + 1000;
const HOLDER_LABEL = 'd4rk.io/imka/state/holder';
const LEASE_LABEL = 'd4rk.io/imka/state/lease';
function holderOf(lock) {
    return lock.Spec.Labels?.[HOLDER_LABEL] ?? 'someone';
}
/** The lock is a config, since creating one is atomic. Its holder keeps touching it, and Swarm stamps each touch. */
async function withLock(swarm, request, work) {
    const { id, wasHeld } = await acquire(swarm, request);
    const lost = new AbortController();
    let renewedAt = performance.now();
    const read = async () => {
        const lock = await swarm.engine.get(`/configs/${id}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404));
        if (lock)
            return lock;
        lost.abort(lostLock(request.stack));
        throw lost.signal.reason;
    };
    const renew = async () => {
        const asked = performance.now();
        if (!(await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .touch */ ._M)(swarm, await read())))
            throw lostLock(request.stack);
        renewedAt = asked;
    };
    let renewal;
    const renewOnce = () => (renewal ??= renew().finally(() => (renewal = undefined)));
    // Nobody takes over a lock that was touched just now, so it is enough to see that it is there.
    const confirm = async () => void (await (performance.now() - renewedAt < RENEW_EVERY ? read() : renewOnce()));
    // A refusal may pass before the lease runs out.
    const beat = () => renewOnce().catch((error) => error instanceof _connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_ || lost.abort(error));
    const heartbeat = setInterval(() => void beat(), RENEW_EVERY);
    try {
        return await work({ signal: AbortSignal.any([request.signal, lost.signal]), confirm, wasHeld });
    }
    finally {
        clearInterval(heartbeat);
        // With the connection gone, the lease runs out by itself.
        await swarm.engine.delete(`/configs/${id}`).catch(() => undefined);
    }
}
function lostLock(stack) {
    return new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`the lock on ${stack} was lost, so this run has stopped`, {
        hint: 'someone unlocked the stack, or this run stalled and another took over; check "imka status"',
    });
}
async function acquire(swarm, { stack, holder, timeout, signal, progress }) {
    const spec = (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .stateSpec */ .jV)(stack, 'lock', 'lock', Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), {
        [HOLDER_LABEL]: holder,
        [LEASE_LABEL]: String(LEASE_SECONDS),
    });
    const deadline = performance.now() + timeout;
    const silence = new Silence();
    let announced;
    for (;; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(RETRY_EVERY)) {
        signal.throwIfAborted();
        const created = await swarm.engine.post('/configs/create', spec).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(409));
        if (created)
            return { id: created.ID, wasHeld: announced !== undefined };
        const lock = await swarm.engine.get(`/configs/${spec.Name}`).catch((0,_connection_engine_js__WEBPACK_IMPORTED_MODULE_4__/* .allow */ .cw)(404));
        if (!lock)
            continue;
        // The answer to our own request was lost with the connection.
        if (lock.Spec.Data === spec.Data)
            return { id: lock.ID, wasHeld: announced !== undefined };
        // The leader stamps the lock, and its clock may differ from the connected manager's. So what decides is that
        // nobody touches the lock while we look on, and an old stamp only shortens the look.
        const looksExpired = hasExpired(lock, swarm.now());
        if (silence.of(lock) > (looksExpired ? TWO_RENEWALS : leaseOf(lock)) && (await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .touch */ ._M)(swarm, lock))) {
            progress.info(`Taking over the expired lock of ${holderOf(lock)}`);
            await swarm.engine.delete(`/configs/${lock.ID}`);
            continue;
        }
        if (performance.now() >= deadline && (silence.wasBroken || !looksExpired)) {
            throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ImkaError */ .DU(`${stack} is still locked by ${holderOf(lock)} after ${(0,_input_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(timeout)}`, {
                hint: `wait longer with --lock-timeout, or stop that run with "imka unlock ${stack}"`,
            });
        }
        if (announced !== lock.ID)
            progress.info(`Waiting for the lock on ${stack}, held by ${holderOf(lock)}`);
        announced = lock.ID;
    }
}
/** For how long a lock has been seen to stay as it is. */
class Silence {
    wasBroken = false;
    version;
    since = 0;
    lastLook = 0;
    of(lock) {
        const now = performance.now();
        const isTouched = this.version !== lock.Version.Index;
        this.wasBroken ||= isTouched && this.version !== undefined;
        // While the swarm did not answer us, it did not answer the holder either.
        if (isTouched || now - this.lastLook > RENEW_EVERY)
            this.since = now;
        [this.version, this.lastLook] = [lock.Version.Index, now];
        return now - this.since;
    }
}
function leaseOf(lock) {
    return Number(lock.Spec.Labels?.[LEASE_LABEL] ?? LEASE_SECONDS) * 1000;
}
/** By the clocks, which may be wrong. */
function hasExpired(lock, now) {
    return now - Date.parse(lock.UpdatedAt) > leaseOf(lock);
}
/** Returns who held the lock. */
async function breakLock(swarm, stack) {
    const [lock] = await (0,_store_js__WEBPACK_IMPORTED_MODULE_5__/* .listState */ .E8)(swarm, stack, 'lock');
    if (lock)
        await swarm.engine.delete(`/configs/${lock.ID}`);
    return lock && holderOf(lock);
}


/***/ })

};
;