"use strict";
const require_start = require("./start.part.js");
const require_homes = require("./homes2.part.js");
const require_moves = require("./moves.part.js");
const require_services = require("./services.part.js");
const require_logins = require("./logins.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_target = require("./target.part.js");
const require_connect = require("./connect.part.js");
const require_leases = require("./leases.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_leftovers = require("./leftovers.part.js");
const require_homes$1 = require("./homes.part.js");
const require_failures = require("./failures.part.js");
const require_live = require("./live.part.js");
const require_engine = require("./engine.part.js");
const require_converse = require("./converse.part.js");
const require_reach = require("./reach.part.js");
const require_stream = require("./stream.part.js");
const require_one_off_task = require("./one-off-task.part.js");
const require_select_services = require("./select-services.part.js");
const require_variables = require("./variables.part.js");
async function homeOfJob(name, service, live, target) {
	const { Spec } = service;
	if (require_start.replicasOf(Spec) > 1) return void 0;
	const change = require_services.changeToSpecs(new Map([[name, {
		...Spec,
		Mode: { Replicated: { Replicas: 1 } }
	}]]), live);
	const { keptOn, leftData, homes, users, nodes } = await require_services.planData(change, target);
	const [refusal] = require_start.leftDataWarnings(leftData, target.stack).filter(({ isCertain }) => isCertain);
	if (refusal) throw new require_start.ImkaError(refusal.cause, { hint: refusal.hint });
	if (!keptOn.has(name) && require_homes.runningOn(service).length > 0) return void 0;
	const home = keptOn.get(name) ?? users.get(name)?.mounts.flatMap((mount) => homes.get(mount.name)?.nodes ?? [])[0];
	const trouble = home && require_moves.troubleOf(home, nodes);
	if (!trouble) return home?.id;
	throw new require_start.ImkaError(`the volumes of ${Spec.Name} are on the node ${home.name}, which takes no tasks`, { hint: require_start.wayBack(trouble, home.name, []) });
}
function refuseSecondServer(name, service, [program = "", ...args], stack) {
	const folder = require_start.userOfSpec(name, service.Spec).mounts.find(({ database }) => database !== void 0);
	const onlyAsks = args.some((word) => [
		"--version",
		"--help",
		"-V"
	].includes(word));
	if (!folder || !require_start.isDatabaseServer(program) || onlyAsks || !service.tasks.some((task) => !require_start.hasEnded(task))) return;
	throw new require_start.ImkaError(`${program} would open the files in ${folder.name} while ${name} is writing to them [two-writers]`, { hint: `use a client, or stop the service first with "imka scale ${stack} ${name}=0"` });
}
const LONGEST_GRACE = 2e9;
const SHELL = "/bin/sh";
const ROUTES_TRAFFIC = /^(VIRTUAL_(HOST\w*|PORT|PATH|PROTO|DEST)|(LETSENCRYPT|ACME)_HOST|(SERVICE|TCP)_PORTS)(=|$)/;
const WHOLE_LOG = {
	Name: "local",
	Options: {
		"max-size": "100g",
		"max-file": "1",
		compress: "false"
	}
};
function oneOffSpec(original, job) {
	const { name, labels, command, entrypoint, env = [], waits = false, beside } = job;
	const { ContainerSpec: container, Networks } = require_live.withoutEarlyNames(original).TaskTemplate;
	const { Limits, Reservations } = original.TaskTemplate.Resources ?? {};
	const fill = (text) => fillTemplate(text, original.Name, beside?.Slot);
	const inherited = (container?.Env ?? []).filter((variable) => !ROUTES_TRAFFIC.test(variable));
	return {
		Name: name,
		Labels: {
			...labels,
			"traefik.enable": "false"
		},
		Mode: { Replicated: { Replicas: 1 } },
		EndpointSpec: { Mode: "dnsrr" },
		TaskTemplate: {
			ContainerSpec: {
				...container,
				...waits ? {
					Command: [
						SHELL,
						"-s",
						"--"
					],
					Args: command
				} : programOf(command, entrypoint),
				Env: [...inherited.map(fill), ...env.map(asPlainText)],
				Mounts: container?.Mounts?.map((mount) => ({
					...mount,
					Source: mount.Source && fill(mount.Source)
				})),
				Labels: {
					...labels,
					"traefik.enable": "false"
				},
				Hostname: void 0,
				Hosts: require_start.withoutLoopbackNames(container?.Hosts),
				Healthcheck: { Test: ["NONE"] },
				TTY: false,
				OpenStdin: waits,
				StopGracePeriod: Math.min(container?.StopGracePeriod ?? LONGEST_GRACE, LONGEST_GRACE)
			},
			Networks: Networks?.map((network) => ({
				...network,
				Aliases: void 0
			})),
			Placement: placementOfOneOff(original, beside),
			Resources: {
				Limits,
				Reservations: { GenericResources: Reservations?.GenericResources }
			},
			RestartPolicy: { Condition: "none" },
			LogDriver: waits ? { Name: "none" } : WHOLE_LOG
		}
	};
}
function placementOfOneOff(original, beside) {
	const { Placement } = (beside ? require_start.withoutHome(original) : original).TaskTemplate;
	const onNode = beside?.NodeID ? [require_start.homeConstraint(beside.NodeID)] : [];
	return {
		...Placement,
		Constraints: [...Placement?.Constraints ?? [], ...onNode]
	};
}
function asPlainText(variable) {
	return variable.replaceAll("{{", "{{\"{{\"}}");
}
function programOf(command, entrypoint) {
	if (entrypoint === void 0) return { Args: command };
	return entrypoint ? {
		Command: [entrypoint],
		Args: command
	} : {
		Command: command,
		Args: []
	};
}
function fillTemplate(text, service, slot) {
	const named = text.replace(/\{\{ *\.Service\.Name *\}\}/g, service);
	return slot ? named.replace(/\{\{ *\.Task\.Slot *\}\}/g, String(slot)) : named;
}
async function startupOf({ engine }, container, entrypoint) {
	const { Image, Config } = await engine.get(`/containers/${container}/json`);
	const env = Config.Env ?? [];
	if (entrypoint) return {
		entrypoint,
		env
	};
	return {
		entrypoint: (await engine.get(`/images/${Image}/json`)).Config?.Entrypoint?.filter((word, index) => word || index > 0) ?? [],
		env
	};
}
async function release(node, container, startup, signal) {
	const path = `/containers/${container}`;
	const connection = await require_stream.hijack(node.transport, `${path}/attach?stream=1&stdin=1&stdout=1&stderr=1`, void 0, signal);
	connection.input.write(lineFor(startup));
	return {
		...connection,
		output: require_reach.splitStreams(connection.output),
		async exitCode() {
			const { State } = await node.engine.get(`${path}/json`);
			return State.Running ? void 0 : State.ExitCode;
		},
		resize: () => Promise.resolve()
	};
}
function lineFor({ entrypoint, env }) {
	const unusual = env.filter((variable) => !/^[a-z_]\w*(=|$)/i.test(variable) && variable.includes("="));
	return `exec ${[...unusual.length > 0 ? [
		"env",
		"--",
		...unusual
	] : [], ...entrypoint].map((word) => `'${word.replaceAll("'", "'\\''")}' `).join("")}"$@" </dev/null\n`;
}
async function runJob(job, context) {
	if (job.streams.input || job.streams.terminal) return runWithInput(job, context);
	return exitStatusOf((await needsNoTunnel(job) ? await runAttached(job, context) : void 0) ?? await runLogged(job, context), context);
}
async function needsNoTunnel({ swarm, service: { Spec, nodes = [] }, beside, nodeOptions }) {
	const manager = (await swarm.ready).Swarm?.NodeID;
	const addresses = nodes.length > 0 ? require_reach.addressesOf(nodes, nodeOptions.nodeHost) : void 0;
	const candidates = require_start.nodesFor(placementOfOneOff(Spec, beside), nodes);
	return candidates.length > 0 && candidates.every(({ ID }) => ID === manager || addresses?.has(ID));
}
function runLogged(job, { signal }) {
	return withJob(job, false, signal, (name) => require_one_off_task.attend(job.swarm, name, signal, (piece) => void job.streams.print(piece)));
}
function runAttached(job, context) {
	const { swarm, streams } = job;
	const { signal } = context;
	return withJob(job, true, signal, async (name) => {
		const task = await require_one_off_task.untilStarted(swarm, name, signal);
		if (require_start.hasEnded(task)) return task.Status.State === "rejected" ? {
			task,
			output: {}
		} : void 0;
		return onNodeOf(task, job, context, async (node, container) => {
			const exec = await startupOf(node, container, entrypointOf(job)).then((startup) => release(node, container, startup, signal)).catch((error) => {
				if (!(error instanceof require_engine.Refusal)) throw error;
			});
			if (!exec) return void 0;
			const complaint = await require_converse.converse(exec, streams).then(() => void 0, require_start.messageOf);
			return {
				task: await require_one_off_task.untilJobEnds(swarm, name, signal),
				output: { complaint }
			};
		});
	});
}
function runWithInput(job, context) {
	const { signal } = context;
	return withJob(job, true, signal, async (name) => {
		const task = await require_one_off_task.untilStarted(job.swarm, name, signal);
		if (task.Status.Err?.includes("/bin/sh")) throw new require_start.ImkaError(`the image of ${job.name} has no ${SHELL}, which a job needs to take input`, { hint: "use \"imka exec\", which needs none" });
		if (require_start.hasEnded(task)) return exitStatusOf({
			task,
			output: {}
		}, context);
		return onNodeOf(task, job, context, async (node, container) => {
			const { entrypoint } = await startupOf(node, container, entrypointOf(job));
			return require_converse.execute(node, container, { Cmd: [...entrypoint, ...job.command] }, job.streams, signal);
		});
	});
}
function withJob(job, waits, signal, work) {
	const { swarm, service, login } = job;
	return require_homes$1.withOneOff(swarm, job.stack, job.name, async ({ name, labels }) => {
		const spec = oneOffSpec(service.Spec, {
			...job,
			name,
			labels,
			waits
		});
		signal.throwIfAborted();
		await swarm.engine.post("/services/create", spec, login && require_leases.authHeader(login)).catch(require_engine.allow(409));
		return work(name);
	});
}
function onNodeOf(task, job, context, work) {
	const container = task.Status.ContainerStatus?.ContainerID ?? "";
	return require_reach.withNodeEngine(job.swarm, task.NodeID ?? "", job.nodeOptions, context, (node) => work(node, container));
}
function entrypointOf({ entrypoint, service }) {
	if (entrypoint !== void 0) return entrypoint ? [entrypoint] : [];
	return service.Spec.TaskTemplate.ContainerSpec?.Command?.filter((word, index) => word || index > 0);
}
function exitStatusOf({ task, output }, { reporter }) {
	const { State, Err, ContainerStatus } = task.Status;
	const code = ContainerStatus?.ExitCode ?? 0;
	if (!(State === "complete" || State === "failed" && Err?.includes("non-zero exit"))) {
		const message = Err ? `the command did not run: ${Err}` : "Swarm stopped the job before its command had ended";
		reporter.error({
			message,
			hint: require_failures.lacksImage(task) ? "if the image is private, add --with-registry-auth" : void 0
		});
		return code > 0 ? code : 1;
	}
	if (!output.stalled && !output.complaint) return code;
	const reason = output.complaint ?? "its node has stopped sending";
	reporter.error({ message: `the command exited with ${code}, but some of its output is missing: ${reason}` });
	return code || 1;
}
function run(options, context, streams) {
	const { stack, command, entrypoint } = options;
	const env = require_variables.variablesFor(options.env, context.environment);
	return require_connect.withSwarm(options, context, async (swarm) => {
		const live = await require_named_stack.readStack(swarm, stack);
		const [name, service] = require_select_services.selectService(stack, live.services, options.service);
		require_secret_holders.keepSecretsOf(live, context.secrets);
		refuseSecondServer(name, service, entrypoint ? [entrypoint, ...command] : command, stack);
		const image = require_start.imageOf(service.Spec);
		const [home, leftovers, { forSwarm }] = await Promise.all([
			homeOfJob(name, service, live, require_target.releaseTarget(swarm, stack, {}, context)),
			require_homes$1.clearLeftovers(swarm, stack),
			require_logins.loginsFor({
				version: "3.8",
				services: { [name]: { image } }
			}, options, {
				swarm,
				context
			}),
			require_leftovers.clearHelpers(swarm)
		]);
		for (const leftover of leftovers) context.reporter.info(`Removed ${leftover}, which an earlier run had left`);
		const login = forSwarm.get(require_leases.registryOf(image));
		const beside = home ? {
			NodeID: home,
			Slot: service.tasks.find(require_start.isActive)?.Slot ?? 1
		} : taskToJoin(service);
		return runJob({
			swarm,
			stack,
			name,
			service,
			command,
			entrypoint,
			env,
			beside,
			login,
			streams,
			nodeOptions: options
		}, {
			...context,
			signal: stopSignal(context.signal, options.timeout)
		});
	});
}
function taskToJoin(service) {
	const { Spec, tasks } = service;
	const running = tasks.filter(require_start.isServing).sort((a, b) => (a.Slot ?? 0) - (b.Slot ?? 0));
	const newestFirst = tasks.filter(({ Status }) => Status.ContainerStatus?.ContainerID).sort((a, b) => Date.parse(b.CreatedAt) - Date.parse(a.CreatedAt));
	const candidates = running.length ? running : newestFirst.slice(0, 1);
	const takesTasks = (node) => node?.Status.State === "ready" && node.Spec.Availability === "active";
	const usable = candidates.find((task) => !service.nodes || takesTasks(require_start.nodeOf(task, service)));
	const hasData = Spec.TaskTemplate.ContainerSpec?.Mounts?.some(({ Type }) => Type === "volume" || Type === "bind");
	const home = candidates[0] && require_start.nodeOf(candidates[0], service);
	if (usable || !hasData || !home) return usable;
	throw new require_start.ImkaError(`the volumes of ${Spec.Name} are on the node ${require_start.nameOfNode(home)}, which takes no tasks`, { hint: "it is down, paused or drained: check \"docker node ls\"" });
}
function stopSignal(interrupt, timeout) {
	const controller = new AbortController();
	const interrupted = () => controller.abort(new require_start.ImkaError("interrupted, so the job was stopped"));
	if (interrupt.aborted) interrupted();
	interrupt.addEventListener("abort", interrupted);
	if (timeout) {
		const message = `the command had not ended after ${require_start.formatDuration(timeout)}, so the job was stopped`;
		const overdue = new require_start.ImkaError(message, { hint: "give it longer with --timeout" });
		setTimeout(() => controller.abort(overdue), timeout).unref();
	}
	return controller.signal;
}
exports.run = run;
