"use strict";
exports.id = 7378;
exports.ids = [7378];
exports.modules = {

/***/ 57378:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   restoreVolumes: () => (/* binding */ restoreVolumes)
/* harmony export */ });
/* harmony import */ var _input_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41377);
/* harmony import */ var _plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86032);
/* harmony import */ var _release_lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14722);
/* harmony import */ var _release_target_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94420);
/* harmony import */ var _release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48740);
/* harmony import */ var _release_volumes_pause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33195);
/* harmony import */ var _release_volumes_reach_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _render_public_derived_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99665);
/* harmony import */ var _swarm_connect_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68749);
/* harmony import */ var _swarm_live_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92352);
/* harmony import */ var _swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83511);
/* harmony import */ var _swarm_volumes_source_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63579);
/* harmony import */ var _swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6975);
/* harmony import */ var _backup_file_file_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69460);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(62391);















function restoreVolumes(options, context, stdin) {
    const { stack } = options;
    context.reporter.phase('Check the backup');
    return (0,_backup_file_file_js__WEBPACK_IMPORTED_MODULE_13__/* .withBackup */ .n)(options.from, stdin, context, (backup) => (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_8__/* .withSwarm */ .LI)(options, context, async (swarm) => {
        await (0,_swarm_connect_js__WEBPACK_IMPORTED_MODULE_8__/* .readStack */ .bA)(swarm, stack);
        context.reporter.phase('Restore');
        return (0,_release_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .withLockedTarget */ .M)((0,_release_target_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseTarget */ .J)(swarm, stack, {}, context), options, async (target) => {
            const live = await (0,_swarm_live_js__WEBPACK_IMPORTED_MODULE_9__/* .readLive */ .p9)(swarm, stack);
            for (const release of live.releases)
                (0,_render_public_derived_js__WEBPACK_IMPORTED_MODULE_7__/* .keepSecret */ .gz)(release.stack, context.secrets);
            const chosen = choose(options.volumeNames, backup, live, stack);
            const deployed = await (0,_release_volumes_reach_js__WEBPACK_IMPORTED_MODULE_6__/* .withNodes */ .CP)(chosen.map(({ node }) => node), target, options, (nodes) => replaceAll({ chosen, backup, live, nodes }, target, options).finally(() => (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.concludeOwnJournal)(target, options)));
            return {
                stack,
                backup: { stack: backup.manifest.stack, time: backup.manifest.time },
                volumes: chosen.map(({ volume, node }) => ({ name: volume.name, node: node.name })),
                services: deployed?.reports ?? [],
                failure: deployed?.failure,
            };
        });
    }));
}
/** A volume of the backup goes into the stack's volume with the same key. */
function choose(words, { manifest }, live, stack) {
    const inventory = (0,_plan_data_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .inventoryOf */ .o)(stack, live);
    const keyOf = (word) => inventory.find(({ name }) => name === word)?.key ?? word;
    const named = words.map((word) => (0,_choose_js__WEBPACK_IMPORTED_MODULE_14__/* .volumeNamed */ .C)(keyOf(word), manifest.volumes, 'the backup'));
    return [...new Set(named.length > 0 ? named : manifest.volumes)].map((saved) => {
        const volume = (0,_choose_js__WEBPACK_IMPORTED_MODULE_14__/* .volumeNamed */ .C)(saved.key, inventory, stack);
        const place = (0,_choose_js__WEBPACK_IMPORTED_MODULE_14__/* .placeOf */ .$)(volume, live.services);
        if (volume.isLocal && 'node' in place)
            return { saved, volume, node: place.node };
        const obstacle = 'obstacle' in place ? place.obstacle : `${volume.name} has a device or another driver`;
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`cannot restore ${saved.key}: ${obstacle}`, {
            hint: `name the other volumes; tar unpacks this one from the backup's folder volumes/${saved.key}`,
        });
    });
}
/** The services run on until all files have been unpacked. Unless all goes well, the journal is left for its conclusion. */
async function replaceAll({ chosen, backup, live, nodes }, target, options) {
    const { swarm, stack, context } = target;
    const { timeout } = options;
    const volumes = chosen.map(({ volume: { name }, node }) => ({ name, engine: nodes.engineOf(node), nodeId: node.id }));
    const pause = { volumes, whom: 'all' };
    const stopped = (0,_release_volumes_pause_js__WEBPACK_IMPORTED_MODULE_5__/* .servicesOn */ .kP)(pause, live, swarm.now());
    await (0,_release_volumes_pause_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseStrangers */ .Ce)(pause, Object.keys(stopped), stack);
    const destinationOf = async ({ volume: { name }, node }) => {
        return { volume: name, node, isNew: !(await (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_12__/* .findVolume */ .y6)(nodes.engineOf(node), name)) };
    };
    const journal = (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.newJournal)('restore', await Promise.all(chosen.map(destinationOf)));
    // A volume that is made for nothing has to go again, or it would pass for an empty one.
    if (journal.destinations.some(({ isNew }) => isNew))
        await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.note)(journal, {}, target);
    await Promise.all(chosen.map(({ volume, node }) => (0,_swarm_volumes_volumes_js__WEBPACK_IMPORTED_MODULE_12__/* .createVolume */ .pb)(nodes.engineOf(node), volume.name, volume.labels)));
    return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
        const steps = chosen.map(({ saved }, index) => ({ saved, replacement: replacements[index] }));
        (0,_release_volumes_reach_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRoom */ .kX)(await Promise.all(steps.map((step) => needOf(step, options))));
        await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.note)(journal, {}, target);
        for (const { saved, replacement } of steps) {
            context.reporter.info(`Unpacking ${saved.key} on ${replacement.shell.node.name}`);
            await replacement.unpack(backup.archiveOf(saved));
        }
        await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.note)(journal, { stopped }, target);
        await (0,_release_volumes_pause_js__WEBPACK_IMPORTED_MODULE_5__/* .stopServices */ .RU)(pause, stopped, target, timeout);
        await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.note)(journal, { next: 'undo' }, target);
        for (const replacement of replacements)
            await replacement.swap();
        await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.note)(journal, { next: 'judge' }, target);
        const deployed = await (0,_release_volumes_conclude_js__WEBPACK_IMPORTED_MODULE_4__.judge)(journal, target, timeout);
        if (journal.next !== 'keep')
            return deployed;
        for (const replacement of replacements)
            await replacement.clear();
        await (0,_swarm_volumes_journal_js__WEBPACK_IMPORTED_MODULE_10__/* .removeJournal */ .Sw)(swarm, stack);
        return deployed;
    });
}
async function needOf({ saved, replacement }, { replace }) {
    const { name, shell } = replacement;
    const state = await replacement.state();
    if (state === 'elsewhere') {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`cannot restore ${saved.key}: ${name} on ${shell.node.name} is a link or a mount of another disk`, {
            hint: `tar unpacks it from the backup's folder volumes/${saved.key}`,
        });
    }
    if (state === 'filled' && !replace) {
        throw new _input_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ImkaError */ .DU(`the volume ${name} on ${shell.node.name} holds files`, {
            hint: 'pass --replace to give them up for those of the backup',
        });
    }
    return { node: shell.node, bytes: saved.bytes + saved.entries * _swarm_volumes_source_js__WEBPACK_IMPORTED_MODULE_11__/* .ROOM_PER_FILE */ .bb, room: await replacement.room() };
}


/***/ })

};
;