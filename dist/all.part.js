"use strict";
const require_start = require("./start.part.js");
const require_deployment = require("./deployment.part.js");
async function withStacks(options, context, work) {
	if (require_start.isImkaYml(options.frame)) return (await Promise.resolve().then(() => require("./open.part.js"))).withImkaYml(options, context, work);
	require_start.refuseOnly(options.only);
	const opened = [];
	const load = async (loadingOf) => {
		const deployment = await require_deployment.openDeployment(options, context, loadingOf(options));
		opened.push(deployment);
		return [{
			stack: deployment.stack,
			needs: [],
			options,
			context,
			deployment
		}];
	};
	const render = async (loadingOf) => Promise.all((await load(loadingOf)).map(async (one) => ({
		...one,
		rendering: await require_start.renderStack(one.deployment, options, context)
	})));
	const compareWithBase = async (exportsOf) => {
		const diff = await (await Promise.resolve().then(() => require("./diff2.part.js")).then((n) => n.diff_exports)).diffFrameAgainstBase(options, context, exportsOf);
		return {
			changed: diff.changed,
			stacks: [{
				stack: diff.stack,
				result: diff
			}],
			left: []
		};
	};
	try {
		return await work({
			isListed: false,
			context,
			load,
			render,
			compareWithBase
		});
	} finally {
		for (const { frame } of opened) frame.dispose?.();
	}
}
function acceptRendering({ deployment, rendering }, { reporter }) {
	deployment.findings.enforce();
	const { stack, published } = rendering;
	reporter.rendered?.(() => require_start.documentsOf(stack), published && (() => require_start.publicDocuments(published)));
}
function checkPorts(stacks) {
	if (stacks.length < 2) return;
	const taken = new Map();
	for (const wanted of stacks.flatMap(publishedPortsOf)) {
		const id = `${wanted.port.published}/${wanted.port.protocol}`;
		const earlier = taken.get(id) ?? [];
		const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
		if (rival) throw conflict(id, rival, wanted);
		taken.set(id, [...earlier, wanted]);
	}
}
function publishedPortsOf(owner) {
	const { stack, compose } = owner.rendering;
	return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
		const at = [
			"services",
			name,
			"ports"
		];
		const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
		return ports.filter(({ published }) => published).map((port) => {
			const isHidden = !shown.some(({ published }) => published === port.published);
			return {
				owner,
				port,
				path: require_start.formatPath(at),
				place: compose.placeOf(at),
				isHidden
			};
		});
	});
}
function areOnHosts(...ports) {
	return ports.every(({ port }) => port.mode === "host");
}
function mayShare(...ports) {
	return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes("shared-port"));
}
function conflict(id, first, second) {
	const port = first.isHidden || second.isHidden ? "the same port" : `the port ${id}`;
	const where = first.place ? require_start.formatPlace(first.place) : first.path;
	const onHosts = areOnHosts(first, second);
	const hints = [`${first.owner.stack} publishes it at ${where}; give one of them another port`, ...onHosts ? ["if they never run on the same node, pass --allow shared-port"] : []];
	const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
	return new require_start.ImkaError(`${second.path}: ${cause}${onHosts ? " [shared-port]" : ""}`, {
		place: second.place ?? second.owner.place,
		hint: hints.join("\n"),
		published: {
			message: cause,
			hint: "give one of them another port"
		}
	});
}
async function renderAll(stacks, loadingOf) {
	stacks.context.reporter.phase("Render");
	const rendered = await stacks.render(loadingOf);
	await forEachStack(stacks, rendered, (one) => acceptRendering(one, one.context));
	checkPorts(rendered);
	return rendered;
}
function forEachStack({ context }, stacks, work) {
	return require_start.allOrErrors(stacks.map((stack) => Promise.resolve(stack).then(work).catch(require_start.blame(stack))), context);
}
function needs(stack, other) {
	return other.key !== void 0 && stack.needs.includes(other.key);
}
Object.defineProperty(exports, "acceptRendering", {
	enumerable: true,
	get: function() {
		return acceptRendering;
	}
});
Object.defineProperty(exports, "checkPorts", {
	enumerable: true,
	get: function() {
		return checkPorts;
	}
});
Object.defineProperty(exports, "forEachStack", {
	enumerable: true,
	get: function() {
		return forEachStack;
	}
});
Object.defineProperty(exports, "needs", {
	enumerable: true,
	get: function() {
		return needs;
	}
});
Object.defineProperty(exports, "renderAll", {
	enumerable: true,
	get: function() {
		return renderAll;
	}
});
Object.defineProperty(exports, "withStacks", {
	enumerable: true,
	get: function() {
		return withStacks;
	}
});
