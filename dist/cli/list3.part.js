"use strict";
const require_verdict = require("./verdict.part.js");
const require_start = require("./start.part.js");
function formatList({ stacks }, paint) {
	if (stacks.length === 0) return "There are no stacks in this swarm";
	const head = [
		"STACK",
		"REVISION",
		"FRAME",
		"BY",
		"TIME",
		"HEALTH",
		"DRIFT",
		"NOTE"
	];
	return require_start.columns([head, ...stacks.map(rowOf)], (cell, row, column) => {
		const stack = stacks[row - 1];
		if (!stack) return paint("bold", cell);
		if (head[column] === "HEALTH") return paint(stack.healthy ? "green" : "red", cell);
		return head[column] === "DRIFT" && stack.drifted ? paint("yellow", cell) : cell;
	}).join("\n");
}
function rowOf({ stack, managed, release, failedRelease, lock, healthy, drifted, services }) {
	const up = services.filter(({ state }) => require_verdict.isUp(state)).length;
	const health = `${healthy ? "healthy" : "unhealthy"} ${up}/${services.length}`;
	const note = [
		!managed && "not deployed by imka",
		failedRelease && `revision ${failedRelease.revision} failed`,
		lock && !lock.expired && `locked by ${lock.holder}`
	].filter(Boolean).join("; ");
	if (!release) return [
		stack,
		"-",
		"-",
		"-",
		"-",
		health,
		"-",
		note
	];
	const drift = drifted ? "drifted" : "none";
	return [
		stack,
		String(release.revision),
		require_start.frameOf(release),
		release.author,
		require_start.timeOf(release),
		health,
		drift,
		note
	];
}
exports.formatList = formatList;
