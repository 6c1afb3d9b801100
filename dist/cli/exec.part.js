"use strict";
const require_start = require("./start.part.js");
const require_secret_holders = require("./secret-holders.part.js");
const require_connect = require("./connect.part.js");
const require_named_stack = require("./named-stack.part.js");
const require_converse = require("./converse.part.js");
const require_reach = require("./reach.part.js");
const require_select_services = require("./select-services.part.js");
const require_select_task = require("./select-task.part.js");
const require_variables = require("./variables.part.js");
function exec(options, context, streams) {
	const { stack, command, user } = options;
	const spec = {
		Cmd: command,
		User: user,
		Env: require_variables.variablesFor(options.env, context.environment)
	};
	return require_connect.withSwarm(options, context, async (swarm) => {
		const live = await require_named_stack.readStack(swarm, stack);
		require_secret_holders.keepSecretsOf(live, context.secrets);
		const task = require_select_task.selectTask(stack, ...require_select_services.selectService(stack, live.services, options.service), options);
		return require_reach.withNodeEngine(swarm, task.nodeId, options, context, (node) => require_converse.execute(node, task.container, spec, streams, context.signal)).catch((error) => {
			if (!context.signal.aborted) throw error;
			throw new require_start.ImkaError("interrupted", { hint: "Docker cannot stop a command that has begun, so it may still be running" });
		});
	});
}
exports.exec = exec;
