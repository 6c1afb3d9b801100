"use strict";
exports.id = 3212;
exports.ids = [3212];
exports.modules = {

/***/ 53212:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backUp: () => (/* binding */ backUp)
});

// EXTERNAL MODULE: ./src/input/errors.ts
var errors = __webpack_require__(41377);
// EXTERNAL MODULE: ./src/plan/data/inventory.ts
var data_inventory = __webpack_require__(86032);
// EXTERNAL MODULE: ./src/release/lock.ts
var lock = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/release/target.ts
var target = __webpack_require__(94420);
// EXTERNAL MODULE: ./src/release/volumes/conclude.ts
var conclude = __webpack_require__(48740);
// EXTERNAL MODULE: ./src/release/volumes/pause.ts
var volumes_pause = __webpack_require__(33195);
// EXTERNAL MODULE: ./src/release/volumes/reach.ts + 1 modules
var reach = __webpack_require__(19066);
// EXTERNAL MODULE: ./src/render/public/derived.ts
var derived = __webpack_require__(99665);
// EXTERNAL MODULE: ./src/stack/data.ts
var data = __webpack_require__(86646);
// EXTERNAL MODULE: ./src/swarm/connect.ts + 2 modules
var connect = __webpack_require__(68749);
// EXTERNAL MODULE: ./src/swarm/live.ts
var swarm_live = __webpack_require__(92352);
// EXTERNAL MODULE: ./src/swarm/volumes/journal.ts
var journal = __webpack_require__(83511);
// EXTERNAL MODULE: ./src/swarm/volumes/source.ts
var volumes_source = __webpack_require__(63579);
// EXTERNAL MODULE: ./src/operate/backup-file/encryption.ts
var encryption = __webpack_require__(45295);
// EXTERNAL MODULE: ./src/operate/backup-file/file.ts + 1 modules
var file = __webpack_require__(69460);
// EXTERNAL MODULE: ./src/operate/backup-file/format.ts
var format = __webpack_require__(50629);
// EXTERNAL MODULE: ./src/operate/backup-file/tar.ts
var tar = __webpack_require__(22011);
;// CONCATENATED MODULE: ./src/operate/backup-file/write.ts



/** The bytes of a backup. `saved` gets each volume once it has passed. */
async function* backupOf(contents, saved = []) {
    const { stack, time, live, volumes, secrets = new Map() } = contents;
    const file = (path, content) => (0,tar/* fileEntry */.nV)(path, Buffer.from(content), new Date(time));
    yield file(format/* members */.ol.format, (0,format/* formatLine */.IL)(format/* BACKUP_FORMAT */.Lg));
    for (const { archive, ...volume } of volumes) {
        const tally = new format/* Tally */.F0();
        try {
            for await (const { header, body } of (0,tar/* entriesOf */.Mc)(archive)) {
                tally.entries++;
                yield tally.add(header);
                for await (const piece of body)
                    yield tally.add(piece);
            }
        }
        catch (error) {
            if (!(error instanceof tar/* BadArchive */.aB))
                throw error;
            throw new errors/* ImkaError */.DU(`what ${volume.node} has sent of ${volume.name} ${error.message}`, {
                hint: 'run the command again',
            });
        }
        saved.push({ ...volume, ...tally.result() });
    }
    for (const [key, value] of secrets)
        yield file(`secrets/${key}`, value);
    const hashes = [...secrets].map(([key, value]) => ({ key, sha256: (0,format/* sha256 */.sc)(value) }));
    const manifest = { format: format/* BACKUP_FORMAT */.Lg, stack, time, live, volumes: saved, secrets: hashes };
    const text = Buffer.from(`${JSON.stringify(manifest, undefined, 2)}\n`);
    yield* [file(format/* members */.ol.manifest, text), file(format/* members */.ol.seal, (0,format/* sealOf */.Ru)(text)), tar/* END_OF_ARCHIVE */.bM];
}

// EXTERNAL MODULE: ./src/operate/volumes/choose.ts
var choose = __webpack_require__(62391);
;// CONCATENATED MODULE: ./src/operate/volumes/backup.ts


















async function backUp(options, context, stdout) {
    const { stack, to, encryptTo = [] } = options;
    const encrypt = encryptTo.length > 0 ? (0,encryption/* encryptionFor */.b)(encryptTo) : undefined;
    context.reporter.phase('Back up');
    return (0,file/* withDestination */.D)(to, stdout, (save) => (0,connect/* withSwarm */.LI)(options, context, async (swarm) => {
        await (0,connect/* readStack */.bA)(swarm, stack);
        return (0,lock/* withLockedTarget */.M)((0,target/* releaseTarget */.J)(swarm, stack, {}, context), options, async (target) => {
            const live = await (0,swarm_live/* readLive */.p9)(swarm, stack);
            for (const release of live.releases)
                (0,derived/* keepSecret */.gz)(release.stack, context.secrets);
            const chosen = backup_choose(options.volumeNames, live, target);
            const encrypting = (bytes) => save(encrypt?.(bytes) ?? bytes);
            return (0,reach/* withNodes */.CP)(chosen.map(({ node }) => node), target, options, (nodes) => nodes.withSources(chosen, async (sources) => {
                const volumes = chosen.map(({ volume: name, node, isLocal }) => {
                    return { name, engine: nodes.engineOf(node), nodeId: isLocal ? node.id : undefined };
                });
                return send(sources, { volumes, whom: 'writers' }, live, encrypting, target, options);
            }));
        });
    }));
}
/** Without names: all that the services mount. Whatever is left out is told. */
function backup_choose(words, live, { stack, context }) {
    const inventory = (0,data_inventory/* inventoryOf */.o)(stack, live);
    const named = words.map((word) => (0,choose/* volumeNamed */.C)(word, inventory, stack));
    const wanted = named.length > 0 ? [...new Set(named)] : inventory.filter(({ services }) => services.length > 0);
    const leaveOut = (message) => context.reporter.warn({ rule: 'not-backed-up', message });
    const chosen = wanted.flatMap((one) => {
        const place = (0,choose/* placeOf */.$)(one, live.services);
        const key = format/* KEY */._.test(one.key) ? one.key : one.name;
        if ('node' in place)
            return { volume: one.name, key, node: place.node, isLocal: one.isLocal };
        if (one.protected || named.length > 0)
            throw new errors/* ImkaError */.DU(`cannot back up ${one.key}: ${place.obstacle}`, { hint: 'name the other volumes' });
        leaveOut(`${one.key} is not in the backup: ${place.obstacle}`);
        return [];
    });
    const mounts = named.length > 0 ? [] : [...live.services].flatMap(([name, { Spec }]) => (0,data/* userOfSpec */.iE)(name, Spec).mounts);
    const binds = mounts.filter(({ isBind, writable, name }) => isBind && writable && !name.endsWith('.sock'));
    for (const name of new Set(binds.map((bind) => bind.name)))
        leaveOut(`${name} is not in the backup: it is a bind`);
    if (chosen.length === 0)
        throw new errors/* ImkaError */.DU(`${stack} has no volume to back up`);
    return chosen;
}
async function send(sources, pause, live, save, target, options) {
    const { swarm, stack, context } = target;
    const stopped = options.live ? {} : (0,volumes_pause/* servicesOn */.kP)(pause, live, swarm.now());
    const isStopping = Object.keys(stopped).length > 0;
    if (!options.live)
        await (0,volumes_pause/* refuseStrangers */.Ce)(pause, Object.keys(stopped), stack);
    if (isStopping)
        await takeSnapshots(sources, pause, stopped, target, options);
    const saved = [];
    const volumes = sources.map((source) => {
        const archive = isStopping ? source.snapshot() : source.archive(options.live);
        return { key: source.key, name: source.name, node: source.shell.node.name, archive };
    });
    const time = new Date(swarm.now()).toISOString();
    context.reporter.info(`Reading ${sources.map(({ name }) => name).join(', ')}`);
    const [saving, starting] = await Promise.allSettled([
        save(backupOf({ stack, time, live: Boolean(options.live), volumes }, saved)),
        isStopping ? startAgain(stopped, target, options) : undefined,
    ]);
    if (saving.status === 'rejected')
        throw saving.reason;
    if (starting.status === 'rejected')
        throw starting.reason;
    const { reports: services = [], failure } = starting.value ?? {};
    return { stack, file: options.to, volumes: saved, services, failure };
}
/** It leaves the writers stopped, unless it fails. */
async function takeSnapshots(sources, pause, stopped, target, options) {
    const needOf = async (source) => {
        const [bytes, room] = await Promise.all([source.size(), (0,volumes_source/* roomIn */.Lp)(source.shell, 'scratch')]);
        return { node: source.shell.node, bytes, room };
    };
    (0,reach/* checkRoom */.kX)(await Promise.all(sources.map(needOf)));
    await (0,conclude.note)((0,conclude.newJournal)('backup'), { stopped }, target);
    try {
        await (0,volumes_pause/* stopServices */.RU)(pause, stopped, target, options.timeout);
        for (const source of sources)
            await source.takeSnapshot();
    }
    catch (error) {
        await (0,conclude.concludeOwnJournal)(target, options);
        throw error;
    }
}
async function startAgain(stopped, target, options) {
    try {
        const deployed = await (0,volumes_pause/* startServices */.Fp)(stopped, target, options.timeout);
        await (0,journal/* removeJournal */.Sw)(target.swarm, target.stack);
        return deployed;
    }
    catch (error) {
        await (0,conclude.concludeOwnJournal)(target, options);
        throw error;
    }
}


/***/ })

};
;