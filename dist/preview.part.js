"use strict";
const require_start = require("./start.part.js");
const require_all = require("./all.part.js");
const require_apply = require("./apply.part.js");
const require_engine = require("./engine.part.js");
const require_live = require("./live.part.js");
const require_all_stacks = require("./all-stacks.part.js");
const require_lock = require("./lock2.part.js");
const require_store = require("./store.part.js");
const require_inventory = require("./inventory.part.js");
const require_down = require("./down.part.js");
const require_remove = require("./remove.part.js");
const require_connect = require("./connect.part.js");
const require_comment = require("./comment2.part.js");
const require_github = require("./github.part.js");
const require_comment$1 = require("./comment.part.js");
function idOfPreview({ repository: { server, id, name }, frame, deployment, pullRequest }) {
	const identity = JSON.stringify([
		server,
		id ?? name.toLowerCase(),
		frame,
		deployment
	]);
	return `preview-${pullRequest}-${require_start.sha256(identity).slice(0, 8)}`;
}
function isSameRepository(one, other) {
	if (one.server !== other.server) return false;
	return one.id && other.id ? one.id === other.id : one.name.toLowerCase() === other.name.toLowerCase();
}
function isOwnName(name, { pullRequest }) {
	return new RegExp(`(?<![a-z])pr[-_]?${pullRequest}(?!\\d)`, "i").test(name);
}
function stacksOf(origin, all, hasFrame) {
	const ofRepository = all.filter(({ record }) => isSameRepository(record.repository, origin.repository));
	const patternOf = ({ record }) => record.stack.replace(`pr-${record.pullRequest}`, "pr-*");
	const ofFrame = ofRepository.filter(({ record }) => record.frame === origin.frame);
	const patterns = new Set(ofFrame.map(patternOf));
	const hasMoved = (one) => patterns.has(patternOf(one)) && !hasFrame(one.record.frame);
	return ofRepository.filter((one) => ofFrame.includes(one) || hasMoved(one));
}
function belongsTo(record, preview, hasFrame) {
	if (!isSameRepository(record.repository, preview.repository) || record.deployment !== preview.deployment) return false;
	return record.frame === preview.frame || !hasFrame(record.frame);
}
function rivalsAtLimit(preview, stacks, limit) {
	const previews = stacks.filter(({ isReplaced }) => !isReplaced);
	const own = previews.filter(({ record }) => record.deployment === preview.deployment);
	if (own.some(({ runs }) => runs)) return void 0;
	const ownTurn = Math.min(...own.map(({ turn = 1e400 }) => turn));
	const rivals = previews.filter(({ runs, turn = 1e400 }) => runs || turn < ownTurn).map(({ record }) => record);
	return new Set(rivals.map(({ deployment }) => deployment)).size >= limit ? rivals : void 0;
}
function ties(stack, preview, outside) {
	const isOwn = (name) => isOwnName(name, preview);
	return [
		...fixedPorts(stack),
		...sharedData(stack, isOwn, outside),
		...borrowedSecrets(stack, isOwn, outside),
		...fixedNames(stack, isOwn)
	];
}
function fixedPorts({ file }) {
	return Object.entries(file.services).flatMap(([service, { ports = [] }]) => {
		const index = ports.findIndex(({ published }) => published);
		const port = ports[index];
		if (!port) return [];
		return {
			rule: "preview-port",
			at: [
				"services",
				service,
				"ports",
				index
			],
			cause: `every preview would publish the port ${port.published}, and only one stack can have it`,
			hint: `let a proxy reach the service by its host name, or write only "${port.target}" to have Swarm pick a port`,
			isCertain: true
		};
	});
}
function shares(at, cause, hint) {
	return {
		rule: "preview-shares",
		at,
		cause,
		hint,
		isCertain: true
	};
}
function sharedData(stack, isOwn, { written }) {
	const isWithin = (inner, outer) => `${inner}/`.startsWith(outer.replace(/\/?$/, "/"));
	const isData = ({ writable, location }) => writable || written.some((path) => isWithin(location, path) || isWithin(path, location));
	const devices = new Map(Object.entries(stack.file.volumes ?? {}).map(([key, volume]) => [require_start.swarmNameOf(stack.name, key, volume), volume.driver_opts?.device]));
	const tieOf = (mount) => {
		const { name, isBind } = mount;
		if (isBind) {
			if (isOwn(name) || !isData(mount)) return void 0;
			return [`the preview would share ${name} with other stacks`, "give previews a volume in place of the bind"];
		}
		if (!isOwn(name)) return [`the preview would share the volume ${name} with other stacks`, "in previews, leave out its \"name\" and \"external\""];
		const device = devices.get(name);
		if (!device || isOwn(device)) return void 0;
		return [`the volume ${name} is on a device that other stacks mount too`, "in previews, leave out its \"driver_opts\""];
	};
	return [...require_start.usersOfStack(stack).values()].flatMap(({ name: service, mounts }) => mounts.flatMap((mount) => {
		const tie = tieOf(mount);
		return tie ? shares([
			"services",
			service,
			"volumes"
		], ...tie) : [];
	}));
}
function borrowedSecrets({ name: stack, file }, isOwn, { secrets }) {
	const mounted = Object.values(file.services).flatMap((service) => service.secrets?.map(({ source }) => source) ?? []);
	return Object.entries(file.secrets ?? {}).flatMap(([key, declared]) => {
		const name = require_start.swarmNameOf(stack, key, declared);
		if (!declared.external || !mounted.includes(key) || isOwn(name) || !secrets.has(name)) return [];
		return shares(["secrets", key], `the secret ${name} is another stack's`, "give previews a secret of their own, such as one with \"x-imka: { generate: 32 }\"");
	});
}
function fixedNames({ file, contents }, isOwn) {
	const networks = require_start.networksInUse(file).filter((key) => !file.networks?.[key]?.external).map((key) => ({
		at: ["networks", key],
		name: file.networks?.[key]?.name
	}));
	const objects = contents.map(({ kind, key, explicitName }) => ({
		at: [kind, key],
		name: explicitName
	}));
	return [...networks, ...objects].flatMap(({ at, name }) => name === void 0 || isOwn(name) ? [] : shares(at, `every preview would make it under the name ${name}`, "in previews, leave out its \"name\""));
}
const PREVIEW_LABEL = "d4rk.io/imka/preview";
function nameOfRecord(stack) {
	return require_start.objectName("imka", stack, "preview");
}
async function readPreviews(swarm) {
	const [configs, stacks] = await Promise.all([swarm.engine.list("configs", { label: [PREVIEW_LABEL] }), require_all_stacks.readAllStacks(swarm)]);
	const liveOf = (stack) => stacks.find(({ name }) => name === stack)?.live;
	return {
		previews: configs.flatMap((config) => {
			const record = recordIn(config);
			if (!record) return [];
			const live = liveOf(record.stack);
			const lock = liveOf(idOfPreview(record))?.lock;
			const isLocked = lock !== void 0 && !require_lock.hasExpired(lock, swarm.now());
			const hasAsked = isLocked && Date.parse(config.UpdatedAt) >= Date.parse(lock.CreatedAt);
			return {
				record,
				runs: Boolean(live?.services.size),
				isReplaced: live !== void 0 && isReplaced(record, live),
				isLocked,
				turn: hasAsked ? config.Version.Index : void 0
			};
		}),
		stacks
	};
}
function isReplaced({ pullRequest }, { releases, services }) {
	if (releases.length > 0) return !releases.some(({ frame }) => frame.pullRequest === pullRequest);
	return services.size > 0 && ![...services.values()].some(require_live.isOurs);
}
function recordIn({ Spec }) {
	try {
		const record = JSON.parse(Spec.Labels?.[PREVIEW_LABEL] ?? "");
		return record.repository.name && Spec.Name === nameOfRecord(record.stack) ? record : void 0;
	} catch {
		return;
	}
}
async function writePreviewRecord(swarm, record, mayReplace) {
	const spec = {
		Name: nameOfRecord(record.stack),
		Labels: { [PREVIEW_LABEL]: JSON.stringify(record) },
		Data: btoa("preview")
	};
	for (;;) {
		if (await swarm.engine.post("/configs/create", spec).catch(require_engine.allow(409))) return true;
		const config = await swarm.engine.get(`/configs/${spec.Name}`).catch(require_engine.allow(404));
		if (!config) continue;
		const earlier = recordIn(config);
		if (!earlier || !mayReplace(earlier)) return false;
		if (await require_store.touch(swarm, {
			...config,
			Spec: {
				...config.Spec,
				Labels: spec.Labels
			}
		})) return true;
	}
}
async function removePreviewRecord(swarm, stack) {
	await swarm.engine.delete(`/configs/${nameOfRecord(stack)}`);
}
async function admit(preview, candidates, run) {
	const reading = readPreviews(run.swarm);
	const [known, outside] = await Promise.all([reading, readOutside(run.swarm, reading)]);
	await require_all.forEachStack(run, candidates, ({ stack, deployment, rendering }) => {
		checkName(stack, preview, known, run);
		require_start.reportWarnings(ties(rendering.stack, preview, outside), rendering.compose, deployment.findings);
		deployment.findings.enforce();
	});
	await takePlace(preview, candidates, known, run);
}
async function readOutside(swarm, known) {
	const [{ previews }, services, generated, made = []] = await Promise.all([
		known,
		swarm.engine.get("/services"),
		require_live.readGenerated(swarm),
		swarm.engine.list("secrets", { label: [require_start.NAMESPACE_LABEL] }).catch(require_engine.allow(403))
	]);
	const ofPreviews = new Set(previews.filter(({ isReplaced }) => !isReplaced).map(({ record }) => record.stack));
	const tasks = services.filter(({ Spec }) => !ofPreviews.has(Spec.Labels?.["com.docker.stack.namespace"] ?? "")).map(({ Spec }) => Spec.TaskTemplate);
	const used = tasks.flatMap(({ ContainerSpec }) => ContainerSpec?.Secrets ?? []).map(({ SecretName }) => SecretName);
	const written = tasks.flatMap((task) => require_start.mountsOfTask(task)).filter(({ writable }) => writable);
	return {
		secrets: new Set([
			...used,
			...made.map(({ Spec }) => Spec.Name),
			...generated.map(({ name }) => name)
		]),
		written: written.map(({ location }) => location)
	};
}
function checkName(stack, preview, { previews, stacks }, { hasFrame }) {
	if (!isOwnName(stack, preview)) throw require_start.asPublic(new require_start.ImkaError(`the stack ${stack} would be the same for every pull request`, { hint: "put \"{{ deployment }}\" into its name; in imka.yml, a stack for all deployments needs \"shared: true\"" }));
	const known = previews.find(({ record }) => record.stack === stack);
	const isPreview = known !== void 0 && !known.isReplaced;
	if (stacks.some(({ name, live }) => name === stack && live.services.size + live.releases.length > 0) && !isPreview) throw nameIsTaken(stack, "a stack that is no preview");
	if (!known || belongsTo(known.record, preview, hasFrame)) return;
	throw nameIsTaken(stack, `a preview of another ${isSameRepository(known.record.repository, preview.repository) ? "frame" : "repository"}`);
}
function nameIsTaken(stack, owner) {
	return require_start.asPublic(new require_start.ImkaError(`the name ${stack} is taken by ${owner}`, { hint: "give this step another \"deployment\"" }));
}
async function takePlace(preview, candidates, before, run) {
	const { swarm, hasFrame, options } = run;
	const recordOf = (stack) => before.previews.find(({ record }) => record.stack === stack)?.record;
	await require_all.forEachStack(run, candidates, async ({ stack, needs }) => {
		const record = {
			...preview,
			stack,
			needs: needs.length,
			nodes: recordOf(stack)?.nodes
		};
		if (!await writePreviewRecord(swarm, record, (earlier) => belongsTo(earlier, preview, hasFrame))) throw nameIsTaken(stack, "another preview");
	});
	const limit = options.previewLimit ?? require_start.defaults.previewLimit;
	const rivals = rivalsAtLimit(preview, stacksOf(preview, (await readPreviews(swarm)).previews, hasFrame), limit);
	if (!rivals) return;
	const fresh = candidates.filter(({ stack }) => !recordOf(stack));
	await Promise.all(fresh.map(({ stack }) => removePreviewRecord(swarm, stack)));
	throw atLimit(limit, rivals);
}
function atLimit(limit, rivals) {
	const list = rivals.toSorted((a, b) => a.pullRequest - b.pullRequest).map(({ stack, pullRequest }) => `${stack} (#${pullRequest})`);
	return require_start.asPublic(new require_start.ImkaError(`the limit of ${require_start.count(limit, "preview")} is reached, by ${list.join(", ")}`, { hint: "close one of those pull requests or raise \"preview-limit\", and run this job again" }));
}
async function deployPreview(preview, run) {
	const { swarm, context } = run;
	const options = {
		...run.options,
		deployment: preview.deployment,
		leavesShared: true
	};
	const published = new Map();
	return {
		results: await require_all.withStacks(options, context, (stacks) => {
			const render = async (loadingOf) => {
				const rendered = await stacks.render(loadingOf);
				for (const { stack, rendering } of rendered) published.set(stack, rendering.published);
				await admit(preview, rendered, run);
				return rendered.map((one) => asPartOf(preview, one));
			};
			return require_apply.applyStacks({
				...stacks,
				render
			}, swarm, options);
		}),
		published
	};
}
function asPartOf(preview, one) {
	const { deployment, options } = one;
	return {
		...one,
		deployment: {
			...deployment,
			frame: {
				...deployment.frame,
				pullRequest: preview.pullRequest
			}
		},
		options: {
			...options,
			exportTo: isOwnName(options.exportTo ?? "", preview) ? options.exportTo : void 0
		}
	};
}
async function closePreview(preview, run) {
	const { reporter } = run.context;
	const context = {
		...run.context,
		reporter: require_start.override(reporter, { error: () => void 0 })
	};
	const options = {
		...run.options,
		deployment: preview.deployment,
		leavesShared: true
	};
	let mayBeTheFrame = true;
	try {
		return await require_all.withStacks(options, context, async (stacks) => {
			const frames = (await stacks.load(() => ({
				hasSwarm: true,
				nameOnly: true
			}))).map((one) => one.deployment);
			mayBeTheFrame = frames.some(({ hooks }) => hooks.of("pre-down").length + hooks.of("post-down").length > 0);
			return removePreview(preview, run, frames);
		});
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || context.signal.aborted || !mayBeTheFrame) throw error;
		reporter.warn({
			rule: "preview-hooks",
			message: `going on without the frame and its hooks: ${error.message}`
		});
		return removePreview(preview, run);
	}
}
async function removePreview(preview, run, frames = []) {
	const { swarm, options, context, hasFrame } = run;
	const { previews, stacks } = await readPreviews(swarm);
	const frameOf = (name) => frames.find(({ stack }) => stack === name);
	const isOwn = (record) => frameOf(record.stack) ? belongsTo(record, preview, hasFrame) : idOfPreview(record) === idOfPreview(preview);
	const own = previews.filter(({ record }) => isOwn(record)).sort((a, b) => b.record.needs - a.record.needs);
	const records = [];
	for (const { record, isReplaced } of own) if (isReplaced) context.reporter.info(`${record.stack} stays, since it is no preview any more`);
	else records.push(await withNodes(record, stacks.find(({ name }) => name === record.stack)?.live, run));
	const among = records.flatMap(({ nodes = [] }) => nodes);
	const [missed] = (await require_remove.askNodes(swarm, {
		...options,
		among
	}, context, () => Promise.resolve())).unreached;
	const removed = await takeAllDown(preview, records.map(({ stack }) => frameOf(stack) ?? { stack }), run);
	if (missed) {
		const { node, error } = missed;
		throw unfinished(new require_start.ImkaError(`${preview.deployment} is down, but still has data on ${node.name}: ${error.message}`, { hint: error.hint }));
	}
	await Promise.all(own.map(({ record }) => removePreviewRecord(swarm, record.stack)));
	return removed;
}
async function takeAllDown(preview, subjects, run) {
	const { swarm, options, context } = run;
	const settings = {
		...options,
		volumes: true,
		isShared: (volume) => !isOwnName(volume, preview)
	};
	const removed = [];
	let failure;
	for (const subject of subjects) try {
		removed.push(await require_down.takeDown(swarm, subject, settings, context));
	} catch (error) {
		if (!(error instanceof require_start.ImkaError) || context.signal.aborted) throw error;
		failure ??= error;
	}
	if (failure) throw unfinished(failure);
	for (const { stack, volumes } of removed.slice(0, -1)) if (volumes?.kept.length) await require_down.takeDown(swarm, { stack }, settings, context);
	return removed;
}
function unfinished(error) {
	error.published = {
		message: "part of the preview could not be removed",
		hint: "the next sweep tries again"
	};
	return error;
}
async function withNodes(record, live, { swarm }) {
	if (!live) return record;
	const homes = require_inventory.inventoryOf(record.stack, live).filter(({ name }) => isOwnName(name, record)).flatMap(({ home }) => [...home?.nodes ?? [], ...home?.former ?? []]).map(({ id }) => id);
	const holders = Object.values(live.ledger?.holders ?? {}).flat();
	const noted = {
		...record,
		nodes: [...new Set([
			...record.nodes ?? [],
			...homes,
			...holders
		])]
	};
	await writePreviewRecord(swarm, noted, () => true);
	return noted;
}
function withPreviewLock(preview, run, work) {
	const { swarm, options, context } = run;
	const request = {
		stack: idOfPreview(preview),
		holder: context.author,
		timeout: options.lockTimeout ?? require_start.defaults.lockTimeout,
		signal: context.signal,
		progress: context.reporter
	};
	return require_lock.withLock(swarm, request, ({ signal }) => work({
		...run,
		context: {
			...context,
			signal
		}
	}));
}
var PullRequests = class {
	token;
	constructor(token) {
		this.token = token;
	}
	async open() {
		const open = await this.ask((client) => client.paginate(client.rest.pulls.list, {
			...require_github.context.repo,
			state: "open",
			per_page: 100
		}));
		return new Set(open.map(({ number }) => number));
	}
	standingOf(number) {
		return this.ask(async (client) => {
			try {
				const { data } = await client.rest.pulls.get({
					...require_github.context.repo,
					pull_number: number
				});
				if (data.state === "open" || data.state === "closed") return {
					state: data.state,
					head: data.head?.sha
				};
			} catch (error) {
				if (require_comment$1.isMissing(error)) return { state: "missing" };
				throw error;
			}
			throw new Error("the answer is no pull request");
		});
	}
	async ask(question) {
		const message = "GitHub does not say which pull requests are open";
		if (!this.token) throw new require_start.ImkaError(`${message}, since "github-token" is empty`);
		const client = require_comment$1.clientFor(this.token);
		return require_comment$1.withRetries(() => question(client)).catch((error) => {
			throw new require_start.ImkaError(`${message}: ${error.status ?? 500} ${require_start.messageOf(error)}`, { hint: require_comment$1.hintFor(error) });
		});
	}
};
async function sweep(origin, own, pulls, run) {
	const { previews } = await readPreviews(run.swarm);
	const idle = stacksOf(origin, previews, run.hasFrame).filter(({ isLocked }) => !isLocked);
	const others = new Map(idle.map(({ record }) => [idOfPreview(record), record]));
	if (own) others.delete(idOfPreview(own));
	const swept = {
		removed: [],
		problems: []
	};
	const note = (consequence) => (error) => {
		if (!(error instanceof require_start.ImkaError) || run.context.signal.aborted) throw error;
		swept.problems.push({
			message: `${consequence}: ${error.message}`,
			hint: error.hint
		});
	};
	const open = others.size > 0 && await pulls.open().catch(note("no other preview is removed"));
	if (!open) return swept;
	for (const preview of [...others.values()].filter(({ pullRequest }) => !open.has(pullRequest))) await withPreviewLock(preview, run, async (locked) => {
		if ((await pulls.standingOf(preview.pullRequest)).state === "open") return;
		run.context.reporter.phase(`Remove ${preview.deployment}, since #${preview.pullRequest} is not open`);
		const stacks = await removePreview(preview, locked);
		if (stacks.length > 0) swept.removed.push({
			preview,
			stacks
		});
	}).catch(note(`the preview of #${preview.pullRequest} is left to the next run`));
	return swept;
}
function preview(options, context) {
	const { inputs, event, reporter } = context;
	const own = require_comment.previewOf(inputs, event);
	const pulls = new PullRequests(inputs.githubToken);
	reporter.phase("Look for previews");
	return require_connect.withSwarm(options, context, async (swarm) => {
		await swarm.ready;
		const run = {
			swarm,
			options,
			context,
			hasFrame: require_comment.framesIn(event.workspace)
		};
		const swept = await sweep(require_comment.originOf(options.frame, event), own, pulls, run);
		for (const { preview } of swept.removed) await require_comment.commentOnPreview(preview, {
			body: require_comment.removedPage(preview),
			onlyUpdates: true
		}, context);
		if (!own) return {
			state: "swept",
			...swept
		};
		for (const problem of swept.problems) reporter.warn({
			rule: "preview-sweep",
			...problem
		});
		return withPreviewLock(own, run, (locked) => follow(own, pulls, locked, context));
	});
}
async function follow(preview, pulls, run, step) {
	const { event, reporter } = step;
	const ask = () => pulls.standingOf(preview.pullRequest).catch((error) => {
		if (!(error instanceof require_start.ImkaError)) throw error;
		reporter.info(`Going by the event, since ${error.message}`);
	});
	const close = async () => {
		reporter.phase("Remove");
		return {
			state: "removed",
			preview,
			stacks: await closePreview(preview, run)
		};
	};
	const now = await ask();
	if (event.closed && now?.state === "open") return skip("The pull request is open again, so its preview stays.");
	if (event.closed || now?.state === "closed") return close();
	if (await isOvertaken(preview, now?.head, run)) return skip("The preview has a later commit already.");
	await checkCheckout(step);
	const [deploy] = await Promise.allSettled([deployPreview(preview, run)]);
	if (!run.context.signal.aborted && (await ask())?.state === "closed") return close();
	if (deploy.status === "rejected") throw deploy.reason;
	return {
		state: "deployed",
		preview,
		...deploy.value
	};
}
function skip(reason) {
	return {
		state: "skipped",
		reason
	};
}
async function isOvertaken(preview, head, { swarm }) {
	if (!head || head === preview.commit) return false;
	const { previews } = await readPreviews(swarm);
	const isOfThisStep = (other) => idOfPreview(other) === idOfPreview(preview) && other.comment === preview.comment;
	return previews.some(({ record }) => isOfThisStep(record) && record.commit === head);
}
async function checkCheckout({ inputs, event, environment, reporter }) {
	if (event.name !== "pull_request_target" || !await require_start.hasOnlyTheBase(inputs, event, environment)) return;
	const findings = new require_start.Findings({
		...inputs.options,
		stopping: ["preview-checkout"]
	}, reporter);
	findings.report(require_start.asPublic({
		rule: "preview-checkout",
		message: "the checkout is not the pull request, so the preview would show its base",
		hint: "on pull_request_target, give actions/checkout \"ref: refs/pull/NUMBER/merge\""
	}));
	findings.enforce();
}
exports.preview = preview;
