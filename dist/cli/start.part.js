"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.part.js");
let node_os = require("node:os");
let node_buffer = require("node:buffer");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
var require_error = require_rolldown_runtime.__commonJSMin(((exports) => {
	var CommanderError = class extends Error {
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	var InvalidArgumentError = class extends CommanderError {
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
var require_argument = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		name() {
			return this._name;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		argRequired() {
			this.required = true;
			return this;
		}
		argOptional() {
			this.required = false;
			return this;
		}
	};
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
var require_help = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		optionTerm(option) {
			return option.flags;
		}
		argumentTerm(argument) {
			return argument.name();
		}
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		commandDescription(cmd) {
			return cmd.description();
		}
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		displayWidth(str) {
			return stripColor(str).length;
		}
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
var require_option = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		env(name) {
			this.envVar = name;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	var DualOptions = class {
		constructor(options) {
			this.positiveOptions = new Map();
			this.negativeOptions = new Map();
			this.dualOptions = new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
var require_suggestSimilar = require_rolldown_runtime.__commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
var require_command = require_rolldown_runtime.__commonJSMin(((exports) => {
	const EventEmitter = require("node:events").EventEmitter;
	const childProcess = require("node:child_process");
	const path = require("node:path");
	const fs = require("node:fs");
	const process = require("node:process");
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = class Command extends EventEmitter {
		constructor(name) {
			super();
			this.commands = [];
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			this._helpGroupHeading = void 0;
			this._defaultCommandGroup = void 0;
			this._defaultOptionGroup = void 0;
		}
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		createCommand(name) {
			return new Command(name);
		}
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		createArgument(name, description) {
			return new Argument(name, description);
		}
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		createOption(flags, description) {
			return new Option(flags, description);
		}
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	exports.useColor = useColor;
}));
var require_commander = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
}));
const { program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help } = require_rolldown_runtime.__toESM(require_commander(), 1).default;
var ImkaError = class extends Error {
	place;
	excerpt;
	hint;
	published;
	constructor(message, details = {}) {
		super(message, { cause: details.cause });
		this.place = details.place;
		this.excerpt = details.excerpt;
		this.hint = details.hint;
		this.published = details.published;
	}
};
function asPublic(problem) {
	return Object.assign(problem, { published: {
		...problem,
		message: problem.message
	} });
}
function formatPlace({ file, line, column }) {
	return [
		file,
		line,
		line && column
	].filter(Boolean).join(":");
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function tokensFor(given, name, frame = "", values = []) {
	const hostsOf = (addresses) => {
		const urls = addresses.map((address) => address.replace(/^git\+/, "")).filter((url) => url.startsWith("https://") && URL.canParse(url));
		return [...new Set(urls.map((url) => new URL(url).host))];
	};
	const [own] = hostsOf([frame]);
	const hosts = own ? [own] : hostsOf(values);
	return (given?.split(/\s+/) ?? []).filter(Boolean).flatMap((line) => {
		const [, host, token] = /^([\w-]+(?:\.[\w-]+)+(?::\d+)?|localhost(?::\d+)?)=([^=].*)$/.exec(line) ?? [];
		if (host && token) return [{
			host,
			token
		}];
		if (hosts.length <= 1) return hosts.map((only) => ({
			host: only,
			token: line
		}));
		throw new ImkaError(`it is not clear whether the token is for ${hosts.join(" or ")}`, {
			place: { file: name },
			hint: "write HOST=TOKEN"
		});
	});
}
const SHORTEST_FRAGMENT = 4;
var Secrets = class {
	onSecret;
	spellings = new Set();
	given = new Set();
	unannounced = new Set();
	images = new Set();
	names = new Set();
	longestFirst;
	telling;
	shortestGenerated = 1e400;
	constructor(onSecret = () => void 0) {
		this.onSecret = onSecret;
	}
	add(secret) {
		if (this.remember(secret)) this.onSecret(secret);
	}
	addDecrypted(secret) {
		if (this.remember(secret)) this.unannounced.add(secret);
	}
	announce() {
		const images = [...this.images];
		for (const secret of this.unannounced) if (!images.some((image) => image.includes(secret))) this.onSecret(secret);
		this.unannounced.clear();
	}
	spareImage(image) {
		this.images.add(image);
	}
	addName(name) {
		this.names.add(name);
	}
	addDerived(text, shown = "") {
		const harmless = new Set(shown.split("\n"));
		const rest = text.split("\n").filter((line) => !harmless.has(line)).join("\n");
		if (rest.length >= SHORTEST_FRAGMENT) this.hide(rest);
	}
	addGenerated(length) {
		this.shortestGenerated = Math.min(this.shortestGenerated, length);
	}
	redact(text) {
		this.longestFirst ??= byLength([...this.spellings]);
		return this.withoutNames(this.withoutGenerated(this.without(text, this.longestFirst)));
	}
	scrub(text) {
		this.telling ??= byLength([...this.given].flatMap(spellingsOf$1)).filter(({ length }) => length >= 6);
		return this.without(text, this.telling);
	}
	withoutNames(text) {
		if (this.names.size === 0) return text;
		const names = byLength([...this.names]).map((name) => Array.from(name, escaped).join("\\\\?"));
		return text.replace(new RegExp(`(?<![A-Za-z\\d])(${names.join("|")})(?![A-Za-z\\d])`, "g"), "***");
	}
	withoutGenerated(text) {
		if (text.length < this.shortestGenerated) return text;
		const couldBeOne = (word) => word.length >= this.shortestGenerated && [
			/[a-z]/,
			/[A-Z]/,
			/\d/
		].every((kind) => kind.test(word));
		return text.replace(/[A-Za-z\d]+/g, (word) => couldBeOne(word) ? "***" : word);
	}
	without(text, spellings) {
		return spellings.reduce((rest, spelling) => {
			if (!rest.includes(spelling)) return rest;
			const images = byLength([...this.images].filter((image) => image !== spelling && image.includes(spelling)));
			if (images.length === 0) return rest.replaceAll(patternOf(spelling), "***");
			return rest.split(new RegExp(`(${images.map(escaped).join("|")})`)).map((part, index) => index % 2 ? part : part.replaceAll(patternOf(spelling), "***")).join("");
		}, text);
	}
	remember(secret) {
		if (this.given.has(secret)) return false;
		this.given.add(secret);
		this.hide(secret);
		return true;
	}
	hide(secret) {
		for (const spelling of spellingsOf$1(secret)) this.spellings.add(spelling);
		this.longestFirst = this.telling = void 0;
	}
};
function byLength(texts) {
	return texts.sort((a, b) => b.length - a.length);
}
function patternOf(spelling) {
	if (spelling.length >= SHORTEST_FRAGMENT) return spelling;
	return new RegExp(`(?<!\\w)${escaped(spelling)}(?!\\w)`, "g");
}
function escaped(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function spellingsOf$1(secret) {
	if (secret.trim() === "") return [];
	const bytes = Buffer.from(secret);
	const hex = (character, width) => character.charCodeAt(0).toString(16).padStart(width, "0");
	const unicodeEscape = (character) => `\\u${hex(character, 4)}`;
	const json = JSON.stringify(secret).slice(1, -1);
	const asciiJson = json.replace(/[\x7f-\uffff]/g, unicodeEscape);
	const url = encodeURIComponent(bytes.toString());
	const strictUrl = url.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`);
	const base64 = [bytes.toString("base64"), ...base64Cores(bytes)];
	return [secret, ...[
		...secret.split(/[\r\n]+/).map((line) => line.trim()),
		secret.replaceAll("$", "$$$$"),
		json,
		asciiJson,
		asciiJson.replace(/[<>&']/g, unicodeEscape),
		url,
		strictUrl,
		strictUrl.replaceAll("%2F", "/"),
		strictUrl.replaceAll("%20", "+"),
		...base64,
		...base64.map((text) => text.replaceAll("+", "-").replaceAll("/", "_")),
		...base64[0]?.match(/.{1,76}/g) ?? []
	].filter((fragment) => fragment.length >= SHORTEST_FRAGMENT)];
}
function base64Cores(bytes) {
	return [
		0,
		1,
		2
	].map((shift) => Buffer.concat([Buffer.alloc(shift), bytes]).toString("base64").slice(Math.ceil(shift * 4 / 3), Math.floor((shift + bytes.length) * 4 / 3)));
}
const codes = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	blue: 34,
	magenta: 35,
	cyan: 36
};
const noPaint = (_, text) => text;
function paintFor(stream, { NO_COLOR, TERM }) {
	if (!stream.isTTY || NO_COLOR || TERM === "dumb") return noPaint;
	return (style, text) => `\x1b[${codes[style]}m${text}\x1b[0m`;
}
function printable(text) {
	return text.replace(/\x1b\[[\d;]*m/g, "").replace(/[^\P{Cc}\n\t]/gu, (sign) => sign < " " ? String.fromCharCode(9216 + sign.charCodeAt(0)) : "\uFFFD");
}
function columns(rows, decorate = (cell) => cell) {
	const cells = rows.map((row) => row.map((cell) => printable(cell).replaceAll("\n", " ")));
	const widths = (cells[0] ?? []).map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
	return cells.map((row, index) => row.map((cell, column) => decorate(column === row.length - 1 ? cell : cell.padEnd(widths[column] ?? 0), index, column)).join("  ").trimEnd());
}
function printout(result, format) {
	return {
		text: (paint) => asLines(format(result, paint)),
		json: () => JSON.stringify(result, void 0, 2)
	};
}
function exitStatusOf({ exitCode, failed }) {
	return exitCode ?? (failed ? 1 : 0);
}
function asLines(text) {
	return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
const EXCERPT_WIDTH = 160;
function problemOf(error, debugHint) {
	if (error instanceof ImkaError) return error;
	return {
		message: `imka hit a bug: ${messageOf(error)}`,
		hint: `${debugHint}, and please report it`
	};
}
function cleaned(text, secrets) {
	return secrets.redact(printable(secrets.redact(text)));
}
function describeProblem(problem, secrets) {
	const { place, message, excerpt, hint } = problem;
	const rule = "rule" in problem ? ` [${problem.rule}]` : "";
	const lines = [`${place ? `${formatPlace(place)}: ` : ""}${message}${rule}`];
	const line = excerpt && secrets.redact(excerpt).trim();
	const start = line && line.length > EXCERPT_WIDTH ? Math.max(0, (place?.column ?? 0) - EXCERPT_WIDTH / 2) : 0;
	if (line) lines.push(`  | ${line.slice(start, start + EXCERPT_WIDTH)}`);
	if (hint) lines.push(...hint.split("\n").map((text) => `  ${text}`));
	return cleaned(lines.join("\n"), secrets);
}
function formatProblem(severity, problem, secrets, paint) {
	return `${paint(severity === "error" ? "red" : "yellow", `${severity}:`)} ${describeProblem(problem, secrets)}`;
}
function aboutStack(stack, problem) {
	const published = problem.published && aboutStack(stack, problem.published);
	return {
		...problem,
		message: `[${stack}] ${problem.message}`,
		published
	};
}
var StackError = class extends ImkaError {
	original;
	constructor({ stack, place: entry }, original) {
		const { message, place = entry, excerpt, hint, published } = aboutStack(stack, original);
		super(message, {
			place,
			excerpt,
			hint,
			published,
			cause: original
		});
		this.original = original;
	}
};
function blame(stack) {
	return (error) => {
		throw error instanceof ImkaError && !(error instanceof StackError) && stack.key !== void 0 ? new StackError(stack, error) : error;
	};
}
async function allOrErrors(work, context) {
	const results = await Promise.allSettled(work);
	context.signal.throwIfAborted();
	const reasons = results.flatMap((result) => result.status === "rejected" ? [result.reason] : []);
	const bug = reasons.find((reason) => !(reason instanceof ImkaError));
	if (bug) throw bug;
	const errors = [...new Map(reasons.map((error) => [identityOf(error), error])).values()];
	const last = errors.pop();
	for (const error of errors) context.reporter.error(error);
	if (last) throw last;
	return results.flatMap((result) => result.status === "fulfilled" ? [result.value] : []);
}
function identityOf(error) {
	if (!(error instanceof StackError)) return error;
	const { place, message } = error.original;
	return place?.line ? `${formatPlace(place)}: ${message}` : error.original;
}
function count$1(amount, noun) {
	return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function firstOf(names, most) {
	const more = names.length > most ? ` and ${names.length - most} more` : "";
	return names.slice(0, most).join(", ") + more;
}
const troubles = {
	down: "is down",
	gone: "has left the swarm",
	drained: "is drained",
	paused: "is paused"
};
function describeLeftData(left, quote = String) {
	const [service, volume] = [quote(left.service), quote(left.volume)];
	const data = `the ${left.volume.startsWith("/") ? "folder" : "volume"} ${volume}`;
	const from = left.from?.map(quote).join(", ") || "its node";
	const to = left.to?.map(quote).join(" or ") || "another node";
	switch (left.for) {
		case "node":
			if (left.trouble) return `${service} has its data in ${data} on ${from}, which ${troubles[left.trouble]}`;
			if (left.isGoingBack) return `${service} would go back to the earlier copy of ${data} on ${to}, and leave what it has stored on ${from}`;
			return `${service} would move to ${to}, and leave its data in ${data} on ${from}`;
		case "placement": return `${service} has a new constraint, and would leave its data in ${data} if its node does not meet it`;
		case "replicas": return `${service} would start further tasks on ${to}, without its data in ${data} on ${from}`;
		case "unknown": return `${service} has its data in ${data} on a node that Swarm no longer remembers, and could start without it`;
		case "volume": return `${service} would start on ${left.to?.length ? to : "another volume"}, and leave its data in ${data}`;
		case "folder": return `${service} would look for its files in another place, and not find its data in ${data}`;
		case "none": return `${service} would no longer mount ${data}, which has its data`;
	}
}
function leftDataWarnings(all, stack) {
	return all.filter((left) => left.for !== "placement" && (left.protected || left.isStale || !left.isGoingBack)).map((left) => ({
		rule: "volume-left-behind",
		at: [
			"services",
			left.service,
			...placeOf(left)
		],
		cause: describeLeftData(left),
		hint: wayOut(left, stack),
		isCertain: left.protected || left.isStale,
		isFinal: left.isStale
	}));
}
function placeOf({ for: reason, trouble }) {
	if (reason === "replicas") return ["deploy", "replicas"];
	return reason === "node" && !trouble ? ["deploy", "placement"] : ["volumes"];
}
function wayOut(left, stack) {
	const { for: reason, volume, from = [], to = [], trouble, obstacle } = left;
	if (obstacle && !trouble) return `--move-volumes cannot take the volume along: ${obstacle}`;
	if (left.isStale && reason === "node") return `no service starts on the stale copy that a move has left; ${trouble !== "down" && trouble !== "gone" ? "pass --move-volumes to replace it" : "give the volume a new name, and restore a backup"}`;
	if (trouble) return wayBack(trouble, from[0] ?? "", to);
	if (left.isGoingBack) return `imka does not merge the two; to take the newer one along, remove the earlier one and pass --move-volumes`;
	switch (reason) {
		case "node":
		case "placement": return `keep it where its data is, with a constraint that ${from[0] ?? "that node"} meets, or pass --move-volumes`;
		case "replicas": return "keep it at one replica; imka does not copy a volume to the other nodes";
		case "unknown": return `look for it with "docker volume ls" on ${to.join(", ")}, and name that node in a constraint`;
		case "folder": return "keep the mount point, the subpath and PGDATA as they were, or move the files first";
		case "volume":
		case "none":
			if (volume.startsWith("/")) return `mount ${volume} where it was, or copy the data first`;
			return `mount it where it was; a volume that is declared under another key than ${volume.replace(`${stack}_`, "")} needs "name: ${volume}"`;
	}
}
function wayBack(trouble, home, others) {
	if (trouble === "drained" || trouble === "paused") return `bring it back with "docker node update --availability active ${home}"; on any other node the service starts empty`;
	if (others.includes(home)) return `${home} has joined the swarm anew; if it has kept its disk, the data is there`;
	return `bring ${home} back; on any other node the service starts empty, and needs a backup restored`;
}
const MOST_NAMES = 4;
function headline({ changed, services }) {
	if (!changed) return "No changes";
	return [
		"update",
		"add",
		"remove"
	].flatMap((action) => {
		const amount = services.filter((service) => service.action === action).length;
		return amount ? [`${amount} to ${action}`] : [];
	}).join(", ") || "No service changes";
}
function listOf$1(names, quote = String) {
	return firstOf(names.map(quote), MOST_NAMES);
}
function describeReasons(reasons, quote = String, plain = String) {
	const describe = ({ what, which = [], from, to }) => [
		plain(what),
		listOf$1(which, quote),
		from !== void 0 && quote(`${from} \u2192 ${to}`)
	].filter(Boolean).join(" ");
	return reasons.map(describe).join("; ");
}
function describeOrder({ waves }, quote = String) {
	return waves.length > 1 ? waves.map((wave) => listOf$1(wave, quote)).join(" \u2192 ") : void 0;
}
function describeRollout(rollout, plain = String) {
	const { status, revision, restored, untouched, stopped, changed } = rollout;
	const earlier = restored?.revision ? `revision ${restored.revision}` : "what ran before";
	switch (status) {
		case "deployed": return `is running revision ${revision}${plain(whatIsDown(rollout) + whatIsUnfinished(rollout))}`;
		case "unverified": return `was deployed as revision ${revision}, without waiting for it to run`;
		case "unchanged": return `is up to date at revision ${revision}: nothing changed${plain(whatIsDown(rollout) + whatIsUnchecked(rollout))}`;
		case "rolled-back": return `failed to deploy, and was rolled back to ${earlier}${plain(whatRan(rollout))}`;
		case "failed":
			if (!changed) return `has nothing to deploy, but revision ${revision} is not running in full`;
			if (stopped) return `failed to deploy while a volume was moved, for which ${plain(listOf$1(stopped))} had to stop`;
			if (untouched) return "failed to deploy before any service was changed";
			if (restored) return `failed to deploy, and going back to ${earlier} failed too${plain(whatRan(rollout))}`;
			return `failed, and was left as it is for inspection${plain(whatRan(rollout))}`;
	}
}
function whatIsDown({ services }) {
	const blamed = (blame) => services.filter((service) => service.blame === blame).map(({ name }) => name);
	const [before, meanwhile] = [blamed("already-down"), blamed("outside")];
	const parts = [before.length > 0 && `${listOf$1(before)} ${before.length > 1 ? "were" : "was"} already down`, meanwhile.length > 0 && `${listOf$1(meanwhile)} went down for a reason outside this release`].filter(Boolean);
	return parts.length ? `, but ${parts.join(", and ")}` : "";
}
function whatIsUnchecked({ uncheckedImages }) {
	if (!uncheckedImages) return "";
	return `. ${`The image of ${listOf$1(uncheckedImages)} could not be checked, so a tag may have moved unnoticed`}: give a registry login, or use a new tag`;
}
function whatIsUnfinished({ runningJobs = [] }) {
	if (runningJobs.length === 0) return "";
	const [verb, whose] = runningJobs.length > 1 ? ["are", "their"] : ["is", "its"];
	return `. ${runningJobs.join(", ")} ${verb} still running, and nothing waits for ${whose} end`;
}
function whatRan({ ranJobs = [], runningJobs = [] }) {
	const jobs = (names) => `${names.length > 1 ? "The jobs" : "The job"} ${names.join(", ")}`;
	const [verb, them] = runningJobs.length > 1 ? ["are", "them"] : ["is", "it"];
	return [ranJobs.length > 0 ? `. ${jobs(ranJobs)} ran, and data is not restored` : "", runningJobs.length > 0 ? `. ${jobs(runningJobs)} ${verb} still running, and the next apply waits for ${them}` : ""].join("");
}
function describeHomes({ homes = [] }, quote = String) {
	return homes.map(({ service, node }) => `${quote(service)} stays ${node ? `on ${quote(node)}` : "on one node"}, with its data.`);
}
const looks = {
	add: {
		sign: "+",
		style: "green"
	},
	update: {
		sign: "~",
		style: "yellow"
	},
	remove: {
		sign: "-",
		style: "red"
	}
};
const lineStyles = {
	"+": "green",
	"-": "red",
	"@": "cyan"
};
function formatPlan(diff, paint) {
	const { services, unchanged } = diff;
	const rows = services.map(({ action, name, reasons }) => [
		`  ${looks[action].sign} ${action}`,
		name,
		describeReasons(reasons)
	]);
	const order = describeOrder(diff);
	const styleOf = (row) => looks[services[row]?.action ?? "update"].style;
	return [
		paint("bold", `${diff.stack}: ${headline(diff)}`),
		...columns(rows, (cell, row, column) => column < 2 ? paint(styleOf(row), cell) : cell),
		...diff.changed && unchanged.length ? [paint("dim", `  ${count$1(unchanged.length, "service")} unchanged`)] : [],
		...order ? [`  order: ${printable(order)}`] : [],
		...diff.downtime.length ? [paint("yellow", `  down while replaced: ${printable(diff.downtime.join(", "))}`)] : [],
		...describeHomes(diff).map((line) => `  ${printable(line)}`),
		...(diff.leftData ?? []).map((left) => paint(left.protected ? "red" : "yellow", `  ! ${printable(describeLeftData(left))}.`)),
		...diff.lostVolumes.map((name) => paint("red", `  ! The volume ${printable(name)} will no longer be mounted. Its data stays on the nodes.`)),
		...diff.notes.map((note) => `  ${printable(note)}`)
	].join("\n");
}
function formatDiff(diff, paint) {
	const section = (kind, name, action, patch) => {
		const note = patch === void 0 && (kind === "secret" || kind === "config") ? " (content not shown)" : "";
		const painted = printable(patch ?? "").split("\n").filter(Boolean).map((line) => {
			const style = lineStyles[line.charAt(0)];
			return `  ${style ? paint(style, line) : line}`;
		});
		return [paint("bold", `${kind} ${printable(name)}: ${action}${note}`), ...painted].join("\n");
	};
	return [
		formatPlan(diff, paint),
		...diff.services.filter(({ patch }) => patch).map(({ name, action, patch }) => section("service", name, action, patch)),
		...diff.resources.map(({ kind, name, action, patch }) => section(kind, name, action, patch))
	].join("\n\n");
}
const LONGEST_SPAN = 300;
function oneLine(text) {
	return printable(text).replace(/\s*\n\s*/g, " ").replace(/(?<!\w)@(?=\w)/g, "@\u200B");
}
function backticksFor(text, least) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(least, longest + 1));
}
function plain(text) {
	return html(text).replace(/[\\`*_[\]|~$!]/g, "\\$&").replace(/#(?=\d)/g, "#\u200B");
}
function html(text) {
	return oneLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function code(text) {
	const content = (oneLine(text.length > LONGEST_SPAN ? `${text.slice(0, LONGEST_SPAN)}\u2026` : text) || " ").replaceAll("\\|", "\\\u200B|").replaceAll("|", "\\|");
	const [mark, space] = [backticksFor(content, 1), content.includes("`") ? " " : ""];
	return mark + space + content + space + mark;
}
function fenced(text, language = "text") {
	const mark = backticksFor(text, 3);
	return `${mark}${language}\n${printable(text)}\n${mark}`;
}
function folded(summaryHtml, body) {
	return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}
function table(head, rows) {
	return [
		head,
		head.map(() => "---"),
		...rows
	].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
function cutLines(text, room) {
	return text.length <= room ? text : text.slice(0, Math.max(0, text.lastIndexOf("\n", room)));
}
const badges$1 = {
	add: "\u{1F7E2} add",
	update: "\u{1F7E1} update",
	remove: "\u{1F534} **remove**"
};
const done = {
	add: "added",
	update: "changed",
	remove: "removed"
};
const RESERVE$1 = 600;
function diffMarkdown(diff, fit) {
	return `### ${code(diff.stack)}: ${headline(diff)}\n\n${diffBody(diff, fit)}`.trim();
}
function diffBody(diff, { limit, elsewhere } = {
	limit: 1e400,
	elsewhere: ""
}) {
	const { services, resources, unchanged } = diff;
	const rows = services.toSorted((a, b) => Number(b.action === "remove") - Number(a.action === "remove")).map(({ name, action, reasons }) => [
		code(name),
		badges$1[action],
		describeReasons(reasons, code, plain)
	]);
	const bare = resources.filter(({ patch }) => !patch);
	const order = describeOrder(diff, code);
	const overview = [
		alert("CAUTION", cautions(diff)),
		alert("NOTE", [...describeHomes(diff, code), ...diff.notes.map(plain)]),
		rows.length > 0 && table([
			"Service",
			"Change",
			"Why"
		], rows),
		order && `**Order:** ${order}`,
		diff.downtime.length > 0 && `**Down while replaced:** ${diff.downtime.map(code).join(", ")}`,
		diff.changed && unchanged.length > 0 && `Unchanged: ${listOf$1(unchanged, code)}.`,
		bare.map(({ kind, name, action }) => `- ${kind} ${code(name)} ${done[action]}`).join("\n")
	].filter(Boolean).join("\n\n");
	const parts = [cutLines(overview, limit - RESERVE$1)];
	let room = limit - RESERVE$1 - overview.length;
	let left = 0;
	let shortened = room < 0;
	for (const { kind, name, action, patch } of [...services.map((service) => ({
		...service,
		kind: "service"
	})), ...resources]) {
		if (!patch) continue;
		const shown = cutLines(patch, patch.length + RESERVE$1 > room ? room / 2 : room);
		const block = folded(`${kind} <code>${html(name)}</code> ${done[action]}${shown === patch ? "" : " (cut short)"}`, fenced(shown, "diff"));
		shortened ||= shown !== patch;
		if (shown && block.length + 2 <= room) {
			parts.push(block);
			room -= block.length + 2;
		} else left++;
	}
	if (shortened || left) parts.push(`_Cut to fit${left ? `, leaving out ${count$1(left, "diff")}` : ""}._ ${elsewhere}`);
	return parts.join("\n\n");
}
function cautions({ services, lostVolumes, leftData = [] }) {
	const removed = services.filter(({ action }) => action === "remove").map(({ name }) => name);
	return [
		...leftData.map((left) => `**${left.protected ? "Protected data" : "Data"} at risk:** ${describeLeftData(left, code)}.`),
		...removed.length ? [`**${count$1(removed.length, "service")} will be removed:** ${listOf$1(removed, code)}.`] : [],
		...lostVolumes.length ? [`**${count$1(lostVolumes.length, "volume")} will no longer be mounted:** ${listOf$1(lostVolumes, code)}. The data stays on the nodes.`] : []
	];
}
function alert(kind, paragraphs) {
	return paragraphs.length ? `> [!${kind}]\n${paragraphs.map((text) => `> ${text}`).join("\n>\n")}` : "";
}
const stateLooks = {
	healthy: {
		sign: "\u2713",
		emoji: "\u2705",
		style: "green"
	},
	finished: {
		sign: "\u2713",
		emoji: "\u2705",
		style: "green"
	},
	waiting: {
		sign: "\u2026",
		emoji: "\u23F3",
		style: "yellow"
	},
	failed: {
		sign: "\u2717",
		emoji: "\u274C",
		style: "red"
	}
};
function formatServices(services, paint) {
	return columns(services.map(({ name, state, detail }) => [
		`  ${stateLooks[state].sign}`,
		name,
		detail
	]), (cell, row, column) => column ? cell : paint(stateLooks[services[row]?.state ?? "waiting"].style, cell));
}
function serviceLog(paint) {
	const last = new Map();
	return (services) => formatServices(services, paint).filter((line, index) => {
		const name = services[index]?.name ?? "";
		const isNew = last.get(name) !== line;
		last.set(name, line);
		return isNew;
	});
}
function printRollout(rollout) {
	const { stack, status, changed, revision, exports, diff, failure } = rollout;
	const ending = describeRollout(rollout);
	return {
		...printout(rollout, (_, paint) => failure ? "" : paint("green", `${stack} ${ending}`)),
		detail: [ending, failure ?? (diff.changed && headline(diff))].filter(Boolean).join(": "),
		problems: problemsOf$1(rollout),
		failed: failure !== void 0,
		step: {
			stack,
			status,
			changed,
			revision,
			exports,
			diff,
			rollout,
			text: `${stack} ${ending}`
		}
	};
}
function problemsOf$1(rollout) {
	const { stack, failure, services } = rollout;
	if (!failure) return [];
	const failed = services.filter(({ state }) => state === "failed");
	const isExplained = failed.some(({ name, detail }) => failure.includes(`${name}: ${detail}`));
	const causes = failed.map(problemOfService);
	return [
		...isExplained ? [] : [{
			message: failure,
			hint: rollout.hint
		}],
		...causes,
		{
			message: `${stack} ${describeRollout(rollout)}`,
			hint: wayOn(rollout)
		}
	];
}
function problemsOfServices({ failure, services }, ending) {
	if (!failure) return [];
	const causes = services.filter(({ state }) => state === "failed").map(problemOfService);
	return [...causes.length ? causes : [{ message: failure }], ending];
}
function problemOfService({ name, detail, logs = [] }) {
	return {
		message: `${name}: ${detail}`,
		hint: logs.length ? ["its last log lines:", ...logs.map((line) => `| ${line}`)].join("\n") : void 0
	};
}
function wayOn({ stack, restored, untouched, services }) {
	if (restored || untouched) return restored?.failure;
	const look = `look with "imka status ${stack}" or "docker stack ps --no-trunc ${stack}"`;
	const failed = services.filter(({ state }) => state === "failed");
	return failed.length > 0 && failed.every(({ blame }) => blame === "already-down") ? `${look}; to be green all the same, pass --allow already-down` : look;
}
var StackReporter = class {
	stack;
	whole;
	commit;
	documents;
	publicDocuments;
	diff;
	newLines = serviceLog(noPaint);
	constructor(stack, whole) {
		this.stack = stack;
		this.whole = whole;
	}
	phase(title) {
		this.newLines = serviceLog(noPaint);
		if (this.diff) this.info(title);
	}
	info(text) {
		this.whole.info(text.replace(/^/gm, `[${this.stack}] `));
	}
	output(line) {
		this.info(`  | ${line}`);
	}
	warn(finding) {
		this.whole.warn(aboutStack(this.stack, finding));
	}
	error(problem) {
		this.whole.error(aboutStack(this.stack, problem));
	}
	found({ commit }) {
		this.commit = commit;
	}
	rendered(documents, published) {
		this.publicDocuments = published;
		this.documents = documents;
	}
	planned(diff) {
		this.diff = diff;
		if (diff.changed || diff.notes.length) this.info(formatPlan(diff, noPaint).replace(`${this.stack}: `, ""));
	}
	services(services) {
		for (const line of this.newLines(services)) this.info(line);
	}
};
function stackReporters(whole) {
	const reporters = new Map();
	return (stack) => {
		const reporter = reporters.get(stack) ?? new StackReporter(stack, whole);
		reporters.set(stack, reporter);
		return reporter;
	};
}
const GRACE = 6e3;
function interruption() {
	const controller = new AbortController();
	let first;
	for (const name of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.on(name, () => {
		if (performance.now() - (first ??= performance.now()) > 1e3) process.exit(1);
		controller.abort(new ImkaError(`interrupted by ${name}`, { hint: "the next apply picks up from whatever state the swarm is in" }));
		setTimeout(() => process.exit(1), GRACE).unref();
	});
	return controller.signal;
}
function defineOption(option) {
	return option;
}
function gather(values) {
	const target = {};
	const given = { target };
	for (const [{ key, kind, inTarget }, value] of values) {
		const home = inTarget ? target : given;
		if (value !== void 0) home[key] = kind.shape === "list" ? [home[key] ?? [], value].flat() : value;
	}
	return given;
}
function inputNameOf({ key, input }) {
	return input || key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
function longFlagOf({ flag = "" }) {
	return /--[\w-]+/.exec(flag)?.[0] ?? "";
}
function switchesTo(option) {
	return !longFlagOf(option).startsWith("--no-");
}
function addFlags(command, options) {
	const typed = [];
	for (const option of options) {
		if (!option.flag) continue;
		const { help, byDefault, group, kind } = option;
		const flag = new Option(option.flag, byDefault === void 0 ? help : `${help} (default: ${byDefault})`);
		if (!help) flag.hideHelp();
		if (group) flag.helpGroup(`${group}:`);
		if (kind.choices) flag.choices(kind.choices);
		command.addOption(flag);
		command.on(`option:${flag.name()}`, (text) => typed.push([option, text ?? String(switchesTo(option))]));
	}
	return typed;
}
function readCommandLine(verb, flags, line) {
	const given = gather(flags.map(([option, text]) => [option, option.kind.fromFlag(text, longFlagOf(option))]));
	let words = line.words;
	for (const argument of verb.arguments) {
		Object.assign(given, argument.fromWords(words, line));
		words = words.slice(argument.usage.split(" ").length);
	}
	return given;
}
const units = {
	ms: 1,
	s: 1e3,
	m: 6e4,
	h: 36e5
};
function parseDuration(text, name) {
	const spelt = /^\d+$/.test(text) ? `${text}s` : text;
	if (!/^(\d+(\.\d+)?(ms|s|m|h))+$/.test(spelt)) throw new ImkaError(`"${text}" is not a duration`, {
		place: { file: name },
		hint: "write it like 90s, 5m or 1h30m"
	});
	let total = 0;
	for (const [, amount, unit = ""] of spelt.matchAll(/([\d.]+)([a-z]+)/g)) total += Number(amount) * (units[unit] ?? 0);
	return Math.min(Math.round(total), 2 ** 31 - 1);
}
function formatDuration(milliseconds) {
	const seconds = Math.round(milliseconds / 1e3);
	if (seconds < 60) return `${seconds}s`;
	return `${Math.floor(seconds / 60)}m${seconds % 60 ? `${seconds % 60}s` : ""}`;
}
function parseCount(text, name) {
	if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
	throw new ImkaError(`"${text}" is not a whole number of 1 or more`, { place: { file: name } });
}
const MiB = 1048576;
const limits = {
	sourceBytes: 16 * MiB,
	renderedBytes: 64 * MiB,
	nesting: 100,
	aliasedNodes: 1e6,
	configsAndSecrets: 5e3,
	configBytes: 0xf9fff,
	secretBytes: 511999,
	filesOfBind: 500,
	bytesOfBind: 10 * MiB,
	templateSteps: 1e7,
	templateRecursion: 100
};
function formatBytes(bytes) {
	if (bytes < MiB) return `${bytes.toLocaleString("en-US")} bytes`;
	const power = Math.min(Math.floor(Math.log2(bytes / MiB) / 10), 2);
	return `${Number((bytes / MiB / 1024 ** power).toPrecision(3))} ${[
		"MiB",
		"GiB",
		"TiB"
	][power]}`;
}
var Source = class {
	name;
	text;
	lineStarts;
	constructor(name, text) {
		this.name = name;
		this.text = text;
	}
	placeOf(offset) {
		const { line, start } = this.lineAt(offset);
		return {
			file: this.name,
			line,
			column: offset - start + 1
		};
	}
	excerptAt(offset) {
		const { start } = this.lineAt(offset);
		const end = this.text.indexOf("\n", start);
		return this.text.slice(start, end === -1 ? void 0 : end);
	}
	lineAt(offset) {
		const starts = this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
		const index = pieceAt(starts, offset);
		return {
			line: index + 1,
			start: starts[index] ?? 0
		};
	}
};
function errorAt(text, offset, message, hint) {
	return new ImkaError(message, {
		place: text.placeOf(offset),
		excerpt: text.excerptAt(offset),
		hint
	});
}
function pieceAt(starts, offset) {
	let [low, high] = [0, starts.length - 1];
	while (low < high) {
		const middle = low + high + 1 >> 1;
		if ((starts[middle] ?? 0) <= offset) low = middle;
		else high = middle - 1;
	}
	return low;
}
function didYouMean(word, known) {
	let best;
	let bestDistance = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
	for (const candidate of known) {
		if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
		const distance = editDistance(word.slice(0, 200).toLowerCase(), candidate.slice(0, 200).toLowerCase());
		if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
	}
	return best === void 0 ? void 0 : `did you mean "${best}"?`;
}
function editDistance(a, b) {
	let older = [];
	let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
	const at = (row, index) => row[index] ?? 1e400;
	for (let i = 0; i < a.length; i++) {
		const row = [i + 1];
		for (let j = 0; j < b.length; j++) {
			const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(older, j - 1) + 1 : 1e400;
			row.push(Math.min(at(row, j) + 1, at(previous, j + 1) + 1, at(previous, j) + (a[i] === b[j] ? 0 : 1), swap));
		}
		[older, previous] = [previous, row];
	}
	return at(previous, b.length);
}
function readSource(path, name = path, from) {
	return decodeSource(readBytes(path, name, from), name);
}
function readBytes(path, name = path, from) {
	let descriptor;
	try {
		descriptor = (0, node_fs.openSync)(path, "r");
		const chunks = [];
		const chunkSize = Math.min((0, node_fs.fstatSync)(descriptor).size || 65535, limits.sourceBytes) + 1;
		for (let total = 0; total <= limits.sourceBytes;) {
			const chunk = Buffer.allocUnsafe(chunkSize);
			const length = (0, node_fs.readSync)(descriptor, chunk);
			if (length === 0) return Buffer.concat(chunks);
			chunks.push(chunk.subarray(0, length));
			total += length;
		}
	} catch (error) {
		throw unreadable(error, path, name, from);
	} finally {
		if (descriptor !== void 0) (0, node_fs.closeSync)(descriptor);
	}
	throw tooLarge(name, from);
}
async function readStream(stream, name) {
	const chunks = [];
	let total = 0;
	for await (const chunk of stream) {
		total += chunk.length;
		if (total > limits.sourceBytes) throw tooLarge(name);
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
function decodeSource(bytes, name) {
	return new Source(name, decodeText(bytes, name).replace(/\r\n?/g, "\n"));
}
function decodeText(bytes, name) {
	const encoding = utf16Of(bytes);
	const refuse = (cause, line) => new ImkaError(`this is not UTF-8 or UTF-16 text: ${cause}`, {
		place: {
			file: name,
			line
		},
		hint: "save the file as UTF-8"
	});
	if (!encoding && !(0, node_buffer.isUtf8)(bytes)) throw refuse("the line is in another encoding", bytes.toString("latin1").split("\n").findIndex((line) => !(0, node_buffer.isUtf8)(Buffer.from(line, "latin1"))) + 1);
	let text;
	try {
		text = encoding ? new TextDecoder(encoding, { fatal: true }).decode(bytes) : bytes.toString().replace(/^\uFEFF/, "");
	} catch {
		throw refuse("it starts as UTF-16 but is broken or cut off", 1);
	}
	const nul = text.indexOf("\0");
	if (nul !== -1) throw refuse("it holds a NUL byte", text.slice(0, nul).split("\n").length);
	return text;
}
function utf16Of([first, second]) {
	if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
	if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
}
function tooLarge(name, place) {
	return new ImkaError(`"${name}" is larger than the limit of ${formatBytes(limits.sourceBytes)}`, {
		place,
		hint: "put large files in the image or in a volume"
	});
}
function unreadable(cause, path, name, place) {
	switch (codeOf(cause)) {
		case "ENOENT":
		case "ENOTDIR": return new ImkaError(`"${name}" does not exist`, {
			place,
			cause,
			hint: similarFile(path)
		});
		case "EISDIR": return new ImkaError(`"${name}" is a folder`, {
			place,
			cause,
			hint: "name a file"
		});
		case "EACCES": return new ImkaError(`"${name}" may not be read`, {
			place,
			cause,
			hint: "check its owner and mode"
		});
		default: return new ImkaError(`cannot read "${name}": ${messageOf(cause)}`, {
			place,
			cause
		});
	}
}
function isPlaceholder(path) {
	return /^\.(gitkeep|keep|gitignore|empty|placeholder|DS_Store)$/.test((0, node_path.basename)(path));
}
function similarFile(path) {
	try {
		return didYouMean((0, node_path.basename)(path), (0, node_fs.readdirSync)((0, node_path.dirname)(path)));
	} catch {
		return;
	}
}
function single(parse) {
	return {
		shape: "single",
		fromFlag: parse,
		fromInput: parse
	};
}
const text = single((given) => given);
const count = single(parseCount);
const duration = single(parseDuration);
function oneOf(choices) {
	const choose = (given, file) => {
		const chosen = choices.find((word) => word === given.toLowerCase());
		if (chosen) return chosen;
		const hint = didYouMean(given, choices);
		throw new ImkaError(`"${given}" is not one of ${choices.join(", ")}`, {
			place: { file },
			hint
		});
	};
	return {
		...single(choose),
		choices
	};
}
const onOff = {
	...single((given, name) => oneOf(["true", "false"]).fromInput(given, name) === "true"),
	shape: "switch"
};
function listOf(parse) {
	return {
		shape: "list",
		fromFlag: (given, name) => [parse(given, name)],
		fromInput: (given, name) => split(given, /[\r\n]+/).map((line) => parse(line, name))
	};
}
const lines = listOf((given) => given);
const names = {
	...lines,
	fromInput: (given) => split(given, /[\s,]+/)
};
const words = {
	...names,
	fromFlag: (given) => given.split(",")
};
const content = {
	shape: "single",
	fromFlag: (path, name) => path ? readSource(path, path, { file: name }) : void 0,
	fromInput: (given, name) => new Source(name.replace(/^input /, ""), given)
};
function split(given, separator) {
	return given.split(separator).map((item) => item.trim()).filter(Boolean);
}
const pruneImages = defineOption({
	key: "pruneImages",
	flag: "--prune-images",
	kind: onOff,
	help: "also remove the pulled images of releases that are no longer kept",
	group: "Deploy"
});
const buildOptions = [defineOption({
	key: "rebuild",
	flag: "--rebuild",
	kind: onOff,
	help: "build even what has not changed, on fresh base images",
	group: "Deploy"
}), defineOption({
	key: "buildHost",
	flag: "--build-host <address>",
	kind: text,
	help: "the engine that builds, at an address as for --host",
	inputHelp: "The engine that builds, reached with the key and known hosts of `docker-host`.",
	byDefault: "this machine's, or else the manager",
	group: "Deploy"
})];
const MINUTE = 6e4;
const defaults = {
	timeout: 5 * MINUTE,
	lockTimeout: 5 * MINUTE,
	hookTimeout: 5 * MINUTE,
	historyMax: 10,
	previewLimit: 10,
	renderValuesDepth: 32
};
const imageResolutions = [
	"always",
	"changed",
	"never"
];
const timeout = defineOption({
	key: "timeout",
	flag: "--timeout <duration>",
	kind: duration,
	help: "how long to wait for each service",
	byDefault: formatDuration(defaults.timeout),
	group: "Deploy"
});
const lockTimeout = defineOption({
	key: "lockTimeout",
	flag: "--lock-timeout <duration>",
	kind: duration,
	help: "how long to wait for another run",
	byDefault: formatDuration(defaults.lockTimeout),
	group: "Deploy"
});
const releaseOptions = [
	timeout,
	lockTimeout,
	defineOption({
		key: "pull",
		flag: "--no-pull",
		kind: onOff,
		help: "do not pull new images before the old tasks are stopped",
		group: "Deploy"
	}),
	defineOption({
		key: "wait",
		flag: "--no-wait",
		kind: onOff,
		help: "do not wait for the services to run",
		group: "Deploy"
	}),
	defineOption({
		key: "rollback",
		flag: "--no-rollback",
		kind: onOff,
		help: "leave a failed deploy as it is",
		group: "Deploy"
	}),
	defineOption({
		key: "historyMax",
		flag: "--history-max <count>",
		kind: count,
		help: "how many releases to keep",
		byDefault: defaults.historyMax,
		group: "Deploy"
	})
];
const withRegistryAuth = defineOption({
	key: "withRegistryAuth",
	flag: "--with-registry-auth",
	kind: onOff,
	help: "send your registry logins to the swarm",
	inputHelp: "`true` also sends the logins of earlier `docker login` steps to the swarm. On when a login is given.",
	group: "Deploy"
});
const moveVolumes = defineOption({
	key: "moveVolumes",
	flag: "--move-volumes",
	kind: onOff,
	help: "copy the volumes of a service that changes its node",
	group: "Deploy",
	inEntry: true
});
const planOptions = [
	withRegistryAuth,
	moveVolumes,
	defineOption({
		key: "resolveImage",
		flag: "--resolve-image <when>",
		kind: oneOf(imageResolutions),
		help: "when to ask the registry for digests",
		byDefault: "always",
		group: "Deploy"
	}),
	defineOption({
		key: "prune",
		flag: "--prune",
		kind: onOff,
		help: "also remove services that imka did not deploy",
		group: "Deploy"
	}),
	defineOption({
		key: "force",
		flag: "--force",
		kind: onOff,
		help: "deploy every service, changed or not",
		group: "Deploy"
	})
];
function setOption(flag, value, help, inputHelp) {
	const kind = listOf((assignment) => ({
		flag,
		text: assignment
	}));
	const input = flag.slice(2);
	return defineOption({
		key: "sets",
		flag: `${flag} <key=${value}>`,
		input,
		kind,
		help,
		inputHelp,
		group: "Values"
	});
}
const ruleOptions = [defineOption({
	key: "allow",
	flag: "--allow <rule>",
	kind: words,
	help: "accept what a rule finds",
	inputHelp: "The rules whose findings are accepted, one a line.",
	group: "Frame",
	inEntry: true
}), defineOption({
	key: "deny",
	flag: "--deny <rule>",
	kind: words,
	help: "treat what a rule finds as an error; \"all\" names every rule",
	inputHelp: "The rules whose findings are errors, one a line. `all` names every rule.",
	group: "Frame",
	inEntry: true
})];
const frameOptions = [
	defineOption({
		key: "version",
		flag: "--version <version>",
		kind: text,
		help: "the tag, branch or commit of a frame in git",
		byDefault: "main",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "composeFiles",
		flag: "-c, --compose-file <file>",
		kind: lines,
		help: "a further Compose file, merged into the first",
		inputHelp: "Further Compose files, one a line, merged into the one that `frame` names.",
		group: "Frame"
	}),
	defineOption({
		key: "envFiles",
		flag: "--env-file <file>",
		input: "env-file",
		kind: lines,
		help: "variables for ${VAR} in Compose files",
		inputHelp: "Files of variables for substitution in Compose files, one a line.",
		group: "Frame"
	}),
	defineOption({
		key: "profiles",
		flag: "--profile <name>",
		kind: names,
		help: "include the services of a Compose profile",
		inputHelp: "The Compose profiles to include, one a line.",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "convertBinds",
		flag: "--convert-binds",
		kind: onOff,
		help: "turn relative bind mounts into configs and named volumes",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "dropLoopbackPorts",
		flag: "--drop-loopback-ports",
		kind: onOff,
		help: "leave out the ports of 127.0.0.1 and ::1, which Swarm would open to everyone",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "build",
		flag: "--build",
		kind: onOff,
		help: "also build the services that have both \"build\" and \"image\"",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "push",
		flag: "--push",
		kind: onOff,
		help: "with --build: push each to the registry that its \"image\" names",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "strict",
		flag: "--strict",
		kind: onOff,
		help: "treat findings as errors, but for the rules that need --deny",
		group: "Frame",
		inEntry: true
	}),
	...ruleOptions,
	defineOption({
		key: "hooks",
		flag: "--no-hooks",
		kind: onOff,
		help: "do not run the frame's hooks",
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "hookTimeout",
		flag: "--hook-timeout <duration>",
		kind: duration,
		help: "how long one hook may run",
		byDefault: formatDuration(defaults.hookTimeout),
		group: "Frame",
		inEntry: true
	}),
	defineOption({
		key: "values",
		flag: "-f, --values <source>",
		kind: lines,
		help: "a values file, - for standard input, https://\u2026 or git+\u2026#path",
		inputHelp: "Values files, one a line. Each is a path, an `https://` address or a `git+` address.",
		group: "Values"
	}),
	setOption("--set", "value", "set a value, read as YAML", "`KEY=VALUE` lines. The value is read as a YAML scalar."),
	setOption("--set-string", "text", "set a value to a text", "`KEY=TEXT` lines."),
	setOption("--set-file", "path", "set a value to a file's text", "`KEY=PATH` lines. The value is the file's text."),
	defineOption({
		key: "secretValues",
		flag: "--secret-values <file>",
		kind: lines,
		help: "values that are never shown",
		inputHelp: "Files of values that are never shown, one a line.",
		group: "Values"
	}),
	defineOption({
		key: "secretEnvs",
		flag: "--secret-env <key=variable>",
		kind: lines,
		help: "a secret value from the environment",
		inputHelp: "`KEY=VARIABLE` lines. Each takes a secret value from the environment of the step.",
		group: "Values"
	}),
	defineOption({
		key: "imports",
		flag: "--import <name=stack>",
		kind: lines,
		help: "read a stack's exports, or an etcd+https://\u2026 key, into imports.NAME",
		inputHelp: "`NAME=STACK` or `NAME=etcd+https://\u2026` lines. Each reads another stack's exports into `imports.NAME`.",
		group: "Values"
	}),
	defineOption({
		key: "globalValues",
		flag: "--global-values <file>",
		input: false,
		kind: text,
		help: "in place of ~/.config/d4rk.io/imka/values.yml",
		group: "Values"
	}),
	defineOption({
		key: "renderValuesDepth",
		flag: "--render-values-depth <levels>",
		kind: count,
		help: "how deep values may refer to values",
		byDefault: defaults.renderValuesDepth,
		group: "Values",
		inEntry: true
	}),
	defineOption({
		key: "publicEnvs",
		kind: names,
		help: "the variables, and the keys of `set`, whose values the comment and the artifact may show",
		group: "Values",
		inEntry: true
	}),
	defineOption({
		key: "publicFiles",
		kind: lines,
		help: "the files, folders, globs and `https://` addresses that the comment and the artifact may show, though git does not have them",
		group: "Values",
		inEntry: true
	})
];
const only = defineOption({
	key: "only",
	flag: "--only <key>",
	kind: words,
	help: "only this stack of an imka.yml",
	inputHelp: "The keys of the stacks to select from an `imka.yml`, one a line. By default all.",
	group: "Frame"
});
const showSecrets = defineOption({
	key: "showSecrets",
	flag: "--show-secrets",
	input: false,
	kind: onOff,
	help: "print secret values"
});
const nodeOptions = [defineOption({
	key: "nodeHost",
	flag: "--node-host <node=address>",
	kind: lines,
	help: "reach a node directly, at an address as for --host",
	inputHelp: "`NODE=ADDRESS` lines. Each reaches a node directly, with the key and known hosts of `docker-host`.",
	group: "Swarm"
}), defineOption({
	key: "helperImage",
	flag: "--helper-image <image>",
	kind: text,
	help: "an image with socat and BusyBox, for work on a node",
	byDefault: "IMKA_HELPER_IMAGE, or alpine/socat",
	group: "Swarm"
})];
const taskOptions = [defineOption({
	key: "replica",
	flag: "--replica <number>",
	kind: count,
	help: "the replica to enter",
	byDefault: "the first that runs"
}), defineOption({
	key: "node",
	flag: "--node <name>",
	kind: text,
	help: "enter a task on this node"
})];
const env = defineOption({
	key: "env",
	flag: "-e, --env <name=value>",
	kind: lines,
	help: "a variable for the command; a name alone takes its value from here",
	inputHelp: "`NAME=VALUE` lines, for the command of `run` or `exec`. A name alone takes its value from the step."
});
const output = defineOption({
	key: "output",
	flag: "-o, --output <format>",
	input: false,
	kind: oneOf(["text", "json"]),
	help: "the form of the result",
	group: "Output"
});
const outputWithMarkdown = defineOption({
	...output,
	kind: oneOf([
		"text",
		"json",
		"markdown"
	])
});
const swarmOptions = [
	defineOption({
		key: "host",
		flag: "-H, --host <address>",
		input: "docker-host",
		kind: text,
		help: "a manager, such as ssh://deploy@example.com",
		byDefault: "as for docker",
		inputHelp: "A Swarm manager, such as `ssh://deploy@swarm.example.com`. By default `DOCKER_HOST`.",
		group: "Swarm",
		inTarget: true
	}),
	defineOption({
		key: "sshKey",
		flag: "--ssh-key <file>",
		kind: content,
		help: "the private key",
		inputHelp: "The private key for `docker-host`, as content and without a passphrase.",
		group: "Swarm",
		inTarget: true
	}),
	defineOption({
		key: "sshKnownHosts",
		flag: "--ssh-known-hosts <file>",
		kind: content,
		help: "the server's host keys",
		inputHelp: "The host keys of `docker-host` and of git servers, as `ssh-keyscan` prints them.",
		group: "Swarm",
		inTarget: true
	}),
	defineOption({
		key: "sshTrustNewHost",
		flag: "--ssh-trust-new-host",
		kind: onOff,
		help: "accept a host key that is not known yet",
		inputHelp: "`true` accepts a host key that is not known, without checking it.",
		group: "Swarm",
		inTarget: true
	})
];
function resultFor({ key, stack }, result) {
	return {
		key,
		stack,
		result
	};
}
function loneResult([first]) {
	return first && first.key === void 0 && "result" in first ? first.result : void 0;
}
function byKey(stacks, valueOf) {
	return new Map(stacks.map((one) => [one.key ?? one.stack, valueOf(one)]));
}
function printEach(results, printOne) {
	const lone = loneResult(results);
	if (lone) return printOne(lone);
	const stacks = results.map((one) => {
		if (!("result" in one)) return {
			...one,
			printed: void 0,
			row: rowOfFailure(one),
			json: { failure: one.cause }
		};
		const printed = printOne(one.result);
		return {
			...one,
			printed,
			row: rowOf$1(one.stack, printed),
			json: one.result
		};
	});
	const rows = stacks.map(({ row }) => row);
	const whole = {
		status: statusOf(rows),
		changed: rows.some(({ changed }) => changed)
	};
	const json = byKey(stacks, ({ stack, row: { status, changed }, json }) => ({
		stack,
		status,
		changed,
		...json
	}));
	return {
		...printout({
			...whole,
			stacks: Object.fromEntries(json)
		}, (_, paint) => formatRows(rows, paint)),
		problems: stacks.flatMap(({ stack, printed }) => printed?.problems?.map((one) => aboutStack(stack, one)) ?? []),
		failed: rows.some(({ failed }) => failed),
		step: {
			...whole,
			rows,
			rollouts: stacks.flatMap(({ printed }) => printed?.step?.rollout ?? [])
		}
	};
}
function rowOf$1(stack, { step, detail = "", failed = false }) {
	return {
		stack,
		status: step?.status ?? (failed ? "failed" : "ok"),
		detail,
		changed: step?.changed ?? false,
		failed
	};
}
function rowOfFailure({ stack, status, cause }) {
	return {
		stack,
		status,
		detail: cause,
		changed: false,
		failed: true
	};
}
function diffRow({ stack, result }) {
	return {
		stack,
		status: diffStatus(result),
		detail: headline(result),
		changed: result.changed,
		failed: false
	};
}
function diffStatus({ changed }) {
	return changed ? "changed" : "unchanged";
}
function noteOnLeft(stack, quote = JSON.stringify) {
	return `It has left the file, and keeps running until ${quote(`imka down ${stack}`)}.`;
}
function statusOf(rows) {
	if (rows.some(({ failed }) => failed)) return "failed";
	return (rows.find(({ changed }) => changed) ?? rows[0])?.status ?? "unchanged";
}
function formatRows(rows, paint) {
	return columns([[
		"STACK",
		"STATUS",
		"DETAIL"
	], ...rows.map(({ stack, status, detail }) => [
		stack,
		status,
		detail
	])], (cell, index, column) => {
		const row = rows[index - 1];
		if (!row) return paint("bold", cell);
		return column === 1 ? paint(styleOf(row), cell) : cell;
	}).join("\n");
}
function styleOf({ status, failed }) {
	if (status === "skipped") return "yellow";
	return failed ? "red" : "green";
}
const UNLIMITED = {
	limit: 1e400,
	elsewhere: ""
};
const SMALLEST_SECTION = 1500;
const RESERVE = 400;
const badges = {
	changed: "\u{1F7E1}",
	unchanged: "\u26AA",
	skipped: "\u23ED\uFE0F"
};
function titleOf(file, deployment) {
	return deployment ? `${code(file)} for ${code(deployment)}` : code(file);
}
function diffsMarkdown(title, { stacks, left }, fit = UNLIMITED) {
	const changing = stacks.filter(({ result }) => result.changed).length;
	const parts = [changing > 0 && `${changing} of ${count$1(stacks.length, "stack")} to change`, left.length > 0 && `${left.length} no longer listed`];
	const rows = [...stacks.map(diffRow).map(cellsOf), ...left.map((stack) => [
		code(stack),
		"\u{1F534} **left**",
		noteOnLeft(stack, code)
	])];
	const sections = stacks.filter(({ result }) => result.changed || result.notes.length > 0).map(({ result }) => diffSection(result));
	return page(`### ${title}: ${parts.filter(Boolean).join(", ") || "No changes"}`, rows, sections, fit);
}
function cellsOf({ stack, status, detail, failed }) {
	return [
		code(stack),
		`${badges[status] ?? (failed ? "\u274C" : "\u2705")} ${status}`,
		plain(detail)
	];
}
function diffSection(diff) {
	return (fit) => `#${diffMarkdown(diff, fit)}`;
}
function page(heading, rows, sections, { limit, elsewhere }) {
	const top = cutLines(`${heading}\n\n${table([
		"Stack",
		"Status",
		"Detail"
	], rows)}`, limit - RESERVE);
	const texts = sections.map((section) => ({
		section,
		text: section(UNLIMITED)
	}));
	let room = limit - top.length - RESERVE;
	for (const [index, one] of texts.toSorted((a, b) => a.text.length - b.text.length).entries()) {
		const share = Math.max(Math.floor(room / (texts.length - index)), SMALLEST_SECTION);
		if (one.text.length > share) one.text = one.section({
			limit: share - RESERVE,
			elsewhere
		});
		if (one.text.length + 2 > room) one.text = "";
		else room -= one.text.length + 2;
	}
	const shown = texts.map(({ text }) => text).filter(Boolean);
	const missing = texts.length - shown.length;
	const cut = missing > 0 ? [`_Cut to fit, leaving out ${count$1(missing, "stack")}._ ${elsewhere}`] : [];
	return [
		top,
		...shown,
		...cut
	].join("\n\n");
}
function printDiffs(diffs, { frame, deployment }) {
	const whole = {
		status: diffStatus(diffs),
		changed: diffs.changed
	};
	const failed = diffs.stacks.some(({ result }) => result.refused);
	const diff = loneResult(diffs.stacks);
	if (diff) {
		const step = {
			...whole,
			stack: diff.stack,
			diff
		};
		return {
			...printout(diff, formatDiff),
			markdown: () => diffMarkdown(diff),
			failed,
			step
		};
	}
	return {
		...printout(diffsJson(diffs), (_, paint) => formatDiffs(diffs, paint)),
		markdown: () => diffsMarkdown(titleOf(frame, deployment), diffs),
		failed,
		step: {
			...whole,
			diffs,
			rows: diffs.stacks.map(diffRow)
		}
	};
}
function diffsJson(diffs) {
	const { changed, left } = diffs;
	const stacks = byKey(diffs.stacks, ({ stack, result }) => Object.assign({
		stack,
		status: diffStatus(result)
	}, result));
	return {
		status: diffStatus(diffs),
		changed,
		stacks: Object.fromEntries(stacks),
		left
	};
}
function formatDiffs({ stacks, left }, paint) {
	const details = stacks.map(({ result }) => result).filter(({ changed, notes }) => changed || notes.length > 0);
	const leftRows = left.map((stack) => ({
		stack,
		status: "left",
		detail: noteOnLeft(stack),
		changed: false,
		failed: false
	}));
	const table = formatRows([...stacks.map(diffRow), ...leftRows], paint);
	return [...details.map((diff) => formatDiff(diff, paint)), table].join("\n\n");
}
const form = "write git+https://HOST/REPOSITORY, git+ssh://USER@HOST/REPOSITORY or git+file:///FOLDER";
function isGitAddress(text) {
	return /^git\+[a-z]+:/i.test(text);
}
function parseGitAddress(text) {
	const refuse = (cause, hint) => new ImkaError(`"${displayUrl(text)}" is not a valid git address: ${cause}`, { hint });
	const decode = (part) => {
		const decoded = percentDecode(part);
		if (/\p{Cc}/u.test(decoded)) throw refuse("it holds a control character", "remove it");
		return decoded;
	};
	const [, url = "", query, fragment = ""] = /^git\+([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(text.trim()) ?? [];
	const fault = faultOf(url);
	if (fault) throw refuse(...fault);
	decode(url);
	if (query !== void 0 && !/^ref=[^&]+$/.test(query)) throw refuse("only \"ref\" may follow the \"?\"", "write ?ref=TAG, ?ref=BRANCH or ?ref=COMMIT");
	if (fragment.includes("?ref=")) throw refuse("\"?ref=\" comes after the \"#\"", "write REPOSITORY?ref=REF#PATH");
	const path = node_path.posix.join(".", decode(fragment).replaceAll("\\", "/")).replace(/^\.\/?$|\/$/, "");
	if (path.split("/")[0] === "..") throw refuse("the path after \"#\" leaves the repository", "give a path from the top of the repository");
	return query === void 0 ? {
		url,
		path
	} : {
		url,
		path,
		ref: decode(query.slice(4))
	};
}
function displayUrl(text) {
	const [, scheme, rest = ""] = /^(\s*[a-z+]+:\/\/)(.*)$/is.exec(text) ?? [];
	if (scheme === void 0) return text.replace(/^(git\+https?:\/?).*@/is, "$1");
	const authority = /^[^/?#]*/.exec(rest)?.[0] ?? "";
	const end = (URL.canParse(`ssh://${authority}`) ? authority : rest).lastIndexOf("@");
	if (end === -1) return text;
	return scheme + (/ssh:/i.test(scheme) ? `${rest.slice(0, end).split(":")[0]}@` : "") + rest.slice(end + 1);
}
function percentDecode(text) {
	return text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}
function faultOf(url) {
	const [, scheme, authority = "", path = ""] = /^(https|ssh|file):\/\/([^/]*)(.*)$/s.exec(url) ?? [];
	if (scheme === void 0) return ["imka fetches over https://, ssh:// and file:// only", form];
	if (scheme === "file") {
		if (authority !== "" && authority !== "localhost") return ["the folder is not an absolute path", "write git+file:///FOLDER, with three slashes"];
	} else if (scheme === "ssh" && /:\d*[^\d:@\]][^:@\]]*$/.test(authority)) return ["only a port may follow the \":\" after the host", "write git+ssh://git@HOST/OWNER/REPOSITORY, with a \"/\""];
	else if (authority === "" || /^-|@-[^@]*$/.test(scheme === "ssh" ? authority : "") || !URL.canParse(url)) return ["its host or port is not valid", `${form}; percent-encode any "/", "?" or "#" in a password`];
	if (path === "" && scheme !== "https") return ["it names no repository", form];
	if (path.includes(".git@")) return ["a version cannot follow an \"@\"", "write ?ref=VERSION in its place"];
}
function isImkaYml(frame) {
	if (!/^imka\.ya?ml$/.test((0, node_path.basename)(frame)) || isGitAddress(frame)) return false;
	try {
		if (!(0, node_fs.statSync)(frame).isFile()) return false;
		const { text } = readSource(frame);
		return /^["']?stacks["']?\s*:/m.test(text) || !/(^|[{,])\s*["']?(services|include)["']?\s*:/m.test(text);
	} catch {
		return true;
	}
}
function refuseOnly(only = []) {
	if (only.length === 0) return;
	throw new ImkaError("this selects stacks of an imka.yml, and the frame is not one", {
		place: { file: "--only" },
		hint: "leave it out"
	});
}
function refuseImkaYml(frame) {
	if (!(0, node_fs.existsSync)(frame) || !isImkaYml(frame)) return;
	throw new ImkaError("this lists several stacks, where one frame is needed", {
		place: { file: frame },
		hint: "only apply, diff, template, values, lint, down take an imka.yml; for any other verb, name the stack alone"
	});
}
function defineArgument(argument) {
	return argument;
}
const frameInputs = [defineOption({
	key: "frame",
	kind: text,
	help: "a frame's folder, a `git+` address, a Compose file, or an `imka.yml` that lists many stacks"
}), defineOption({
	key: "deployment",
	kind: text,
	inputHelp: "The deployment's name, such as `prod`. Without `frame`, the name of the stack itself."
})];
const frameAndDeployment = defineArgument({
	usage: "<frame> <deployment>",
	fromWords: ([frame = "", deployment = ""]) => ({
		frame,
		deployment
	}),
	inputs: frameInputs,
	fromInputs: requireFrame
});
const frameOrStack = defineArgument({
	usage: "<frame|stack> [deployment]",
	fromWords([first = "", deployment]) {
		if (deployment !== void 0) return {
			frame: first,
			deployment
		};
		return { stack: stackName(first, "after a frame, name the deployment too") };
	},
	inputs: frameInputs,
	fromInputs: frameOrStackIn
});
const stack = defineArgument({
	usage: "<stack>",
	advice: () => "a stack's name is one word: <frame>-<deployment>",
	fromWords: ([word = ""], { verb }) => ({ stack: stackName(word, `${verb} takes a stack, not a file or a frame; "imka list" shows the stacks' names`) }),
	inputs: [...frameInputs, ...frameOptions],
	async fromInputs(given, verb, context) {
		const subject = frameOrStackIn(given, verb);
		if ("stack" in subject) return subject;
		const { withDeployment } = await Promise.resolve().then(() => require("./deployment.part.js")).then((n) => n.deployment_exports);
		return withDeployment({
			...given,
			...subject
		}, context, { nameOnly: true }, ({ stack }) => ({ stack }));
	}
});
const servicesInput = defineOption({
	key: "services",
	kind: names,
	inputHelp: "The services for `logs` and `restart`, one a line, by default all. For `run` and `exec`, the one service. For `scale`, `SERVICE=REPLICAS`."
});
const services = defineArgument({
	usage: "[services...]",
	fromWords: (services) => ({ services }),
	inputs: [servicesInput],
	fromInputs: ({ services = [] }) => ({ services })
});
function requireFrame({ frame, deployment }, verb) {
	if (frame && deployment) return {
		frame,
		deployment
	};
	if (frame && isImkaYml(frame)) throw new ImkaError(`${verb} needs the input "deployment"`, { hint: "add it under \"with:\"" });
	throw new ImkaError(`${verb} needs the inputs "frame" and "deployment"`, { hint: "add them under \"with:\"" });
}
function frameOrStackIn(given, verb) {
	return given.deployment && !given.frame ? { stack: given.deployment } : requireFrame(given, verb);
}
function stackName(word, hint) {
	if (/[/.]/.test(word)) throw new ImkaError(`"${word}" is not the name of a stack`, { hint });
	return word;
}
function defineVerb({ run, report, ...declaration }) {
	return {
		...declaration,
		async perform(given, context) {
			const options = given;
			return report(await run(options, context), options);
		}
	};
}
const dryRun = defineOption({
	key: "dryRun",
	flag: "--dry-run",
	input: false,
	kind: onOff,
	help: "only show what would change"
});
const exportTo = defineOption({
	key: "exportTo",
	flag: "--export-to <address>",
	kind: text,
	help: "write the exports to an etcd+https://\u2026 key",
	inputHelp: "An `etcd+https://` key to write the exports to after a good deploy."
});
const apply = defineVerb({
	summary: "deploy a frame, and wait until it runs",
	arguments: [frameAndDeployment],
	options: [
		dryRun,
		exportTo,
		...releaseOptions,
		...planOptions,
		...buildOptions,
		pruneImages,
		...frameOptions,
		only,
		...swarmOptions,
		...nodeOptions,
		output
	],
	async run(options, context) {
		if (options.dryRun) return (await Promise.resolve().then(() => require("./diff3.part.js"))).diff(options, context);
		const { withSwarm } = await Promise.resolve().then(() => require("./connect.part.js")).then((n) => n.connect_exports);
		return withSwarm(options, context, async (swarm) => (await Promise.resolve().then(() => require("./apply.part.js"))).apply(swarm, options, context));
	},
	report: (result, options) => Array.isArray(result) ? printEach(result, printRollout) : printDiffs(result, options)
});
function exportsOnDemand(options, context) {
	return async (stack) => (await Promise.resolve().then(() => require("./exports.part.js")).then((n) => n.exports_exports)).fetchExports(stack, options, context);
}
const base = defineOption({
	key: "base",
	flag: "--base <git-ref>",
	input: false,
	kind: text,
	help: "compare with this commit of your repository; needs no Docker"
});
const baseVersion = defineOption({
	key: "baseVersion",
	flag: "--base-version <version>",
	kind: text,
	help: "compare with this version of a frame in git; needs no Docker",
	inputHelp: "The version of a frame in git to compare with."
});
const exitOnChange = defineOption({
	key: "exitOnChange",
	flag: "--exit-code",
	input: false,
	kind: onOff,
	help: "exit with 2 if there are differences"
});
const diff = defineVerb({
	summary: "show what would change in the swarm, or since a commit",
	arguments: [frameAndDeployment],
	options: [
		base,
		baseVersion,
		exitOnChange,
		...planOptions,
		...frameOptions,
		only,
		...swarmOptions,
		outputWithMarkdown
	],
	async run(options, context) {
		if (!(options.base ?? options.baseVersion)) return (await Promise.resolve().then(() => require("./diff3.part.js"))).diff(options, context);
		return (await Promise.resolve().then(() => require("./inspect.part.js"))).diffAgainstBase(options, context, exportsOnDemand(options, context));
	},
	report(diffs, options) {
		const printed = printDiffs(diffs, options);
		return {
			...printed,
			exitCode: options.exitOnChange && diffs.changed && !printed.failed ? 2 : void 0
		};
	}
});
function describeRemoval({ changed, removed, volumes }) {
	const { services, networks, configs, secrets } = removed;
	if (!changed) return "is not deployed: nothing to remove";
	return `is removed: ${Object.entries({
		service: services,
		network: networks,
		config: configs,
		secret: secrets
	}).map(([noun, names]) => count$1(names.length, noun)).join(", ")}${volumes ? `, ${count$1(volumes.removed.length, "volume")}.` : ". Volumes stay."}`;
}
function formatUnlock({ stack, holder }) {
	return holder ? `${stack} is unlocked; ${printable(holder)} held the lock` : `${stack} was not locked`;
}
function describeFindings({ findings }) {
	const errors = findings.filter(({ severity }) => severity === "error").length;
	return findings.length ? `${count$1(errors, "error")}, ${count$1(findings.length - errors, "warning")}` : "no findings";
}
function formatInit({ folder, files, workflow }) {
	const word = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
	return [
		...files.map((file) => `wrote ${file}`),
		"",
		`See it:     imka template ${word} dev`,
		`Deploy it:  imka apply ${word} dev`,
		...workflow ? ["", "The workflow needs the variables DOCKER_HOST and KNOWN_HOSTS, and the secret SSH_KEY."] : []
	].join("\n");
}
function formatRendered({ files }) {
	return files.map(({ outcome, destination, text }) => outcome === "printed" ? text : `${outcome === "kept" ? "kept" : "wrote"} ${destination}\n`).join("");
}
const removalOptions = [defineOption({
	key: "volumes",
	flag: "--volumes",
	kind: onOff,
	help: "also remove the stack's volumes, on every node, and its generated secrets",
	inputHelp: "`true` has `down` also remove the stack's volumes, on every node, and its generated secrets."
}), defineOption({
	key: "yes",
	flag: "-y, --yes",
	input: false,
	kind: onOff,
	help: "do not ask before removing volumes"
})];
const down = defineVerb({
	summary: "remove a stack, and its volumes only if asked",
	arguments: [frameOrStack],
	options: [
		...removalOptions,
		timeout,
		lockTimeout,
		withRegistryAuth,
		...frameOptions,
		only,
		...swarmOptions,
		...nodeOptions,
		output
	],
	async run(options, context) {
		const { down } = await Promise.resolve().then(() => require("./down.part.js"));
		const { askingFor } = await Promise.resolve().then(() => require("./question.part.js"));
		return down({
			...options,
			confirm: askingFor(options, context)
		}, context);
	},
	report: (results) => printEach(results, printDown)
});
function printDown(result) {
	const { stack, changed } = result;
	const detail = describeRemoval(result);
	const step = {
		stack,
		changed,
		status: changed ? "removed" : "unchanged"
	};
	return {
		...printout(result, () => `${stack} ${detail}`),
		detail,
		step
	};
}
const dump = defineVerb({
	summary: "print the running stack with its image digests and configs",
	arguments: [frameOrStack],
	options: [
		...frameOptions,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./dump.part.js"))).dump(options, context),
	async report(result, options) {
		const { formatYaml } = await Promise.resolve().then(() => require("./compose.part.js")).then((n) => n.compose_exports);
		return {
			...printout(result, () => formatYaml(result)),
			step: "stack" in options ? { stack: options.stack } : {}
		};
	}
});
function printExit(exitCode, { stack, service }) {
	const sentence = `the command in ${service} exited with ${exitCode}`;
	const failed = exitCode !== 0;
	return {
		text: () => "",
		exitCode,
		failed,
		step: failed ? {
			stack,
			error: sentence
		} : {
			stack,
			text: sentence
		}
	};
}
const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)/gy;
const SHELL_OPERATOR = /^(&&?|\|\|?|\d?[<>].*)$|;$/;
function parseArgs(text, name) {
	if (/^\[\s*["\]]/.test(text)) return parseList(text, name);
	return text.includes("\n") ? text.split(/\r?\n/) : splitLine(text, name);
}
function parseList(text, name) {
	try {
		const list = JSON.parse(text);
		if (list.every((word) => typeof word === "string")) return list;
	} catch {}
	throw new ImkaError("this is not a JSON list of texts", {
		place: { file: name },
		hint: "write it like [\"sleep\", \"5\"]"
	});
}
function splitLine(line, name) {
	const refuse = (message, hint) => new ImkaError(message, {
		place: { file: name },
		hint
	});
	const words = [];
	let length = 0;
	let inWord = false;
	for (const [piece, space, single, double, escaped, bare] of line.matchAll(PIECE)) {
		length += piece.length;
		if (bare && SHELL_OPERATOR.test(bare)) throw refuse("no shell reads this, so it cannot join or redirect commands", "write it as: sh -c '\u2026'");
		const part = single ?? escaped ?? bare ?? double?.replace(/\\(["\\$`])/g, "$1") ?? "";
		if (!space) words.push(inWord ? `${words.pop()}${part}` : part);
		inWord = !space;
	}
	if (length < line.length) throw refuse("a quote is not closed, or a backslash ends it", "mend it, or write one argument a line");
	return words;
}
const argsInput = defineOption({
	key: "args",
	kind: single(parseArgs),
	inputHelp: "The command for `run` and `exec`, on one line with a shell's quotes, one argument a line, or as a JSON list. No shell reads it."
});
const usageOf$1 = (verb) => `imka ${verb} STACK SERVICE -- COMMAND\u2026`;
const serviceAndCommand = defineArgument({
	usage: "<service> <command...>",
	advice: (verb) => `write it as: ${usageOf$1(verb)}`,
	fromWords([service = "", ...command], line) {
		if (isLastAndWhole(command, line)) return {
			service,
			command
		};
		throw unclear(line);
	},
	beforeHelp(line) {
		const { verb, words, typed } = line;
		const flags = words.filter((word) => word.startsWith("-"));
		if (!typed.includes("--") && words.length - flags.length < 2) return;
		const [first] = flags;
		if (!first || !typed.includes("--") || typed.indexOf(first) > typed.indexOf("--")) throw unclear(line);
		throw new ImkaError(`${first} cannot stand before "--"`, { hint: `put the command's flags after it; "imka ${verb} --help" lists those of ${verb}` });
	},
	inputs: [servicesInput, argsInput],
	fromInputs({ services = [], args: command = [] }, verb) {
		const [service, another] = services;
		if (service && !another && command.length > 0) return {
			service,
			command
		};
		throw new ImkaError(`${verb} needs one service in "services", and a command in "args"`, { hint: "add them under \"with:\"" });
	}
});
function isLastAndWhole(command, { words, typed }) {
	const before = typed.slice(1, -command.length);
	if (!typed.slice(-command.length).every((word, index) => word === command[index])) return false;
	const times = (list) => list.filter((word) => word === command[0]).length;
	return !(!before.includes("--") && before.at(-1)?.startsWith("-")) || times(before) === times(words.slice(0, -command.length));
}
function unclear({ verb }) {
	return new ImkaError("it is not clear which words belong to the command", { hint: `put "--" before it: ${usageOf$1(verb)}` });
}
const INPUT_BEGINS = 200;
function streamsFor(own, wanted) {
	const { stdin, stdout } = own;
	const terminal = wanted.terminal && stdin?.isTTY && stdout.isTTY ? screenOf(stdin, stdout) : void 0;
	return {
		input: wanted.input || terminal ? stdin : void 0,
		terminal,
		print: ({ stream, data }) => new Promise((resolve) => own[stream].write(data, (error) => {
			if (error) wanted.onUnread?.();
			resolve();
		}))
	};
}
function screenOf(keyboard, display) {
	return {
		size: () => [display.rows, display.columns],
		takeOver(onResize) {
			keyboard.setRawMode(true);
			display.on("resize", onResize);
			return () => {
				display.off("resize", onResize);
				keyboard.setRawMode(false);
			};
		}
	};
}
async function watchInput(stdin) {
	if (!stdin || stdin.isTTY) return () => "none";
	const source = (0, node_fs.fstatSync)(0);
	if (source.isFile()) return () => source.size > 0 ? "given" : "none";
	if (!source.isFIFO() && !source.isSocket()) return () => "none";
	let state = source.isFIFO() ? "silent" : "none";
	const known = new Promise((resolve) => {
		stdin.once("readable", () => resolve(state = stdin.readableLength > 0 ? "given" : "none"));
		stdin.on("error", resolve).unref();
	});
	await Promise.race([known, (0, node_timers_promises.setTimeout)(INPUT_BEGINS)]);
	return () => state;
}
const BROKEN_PIPE = 141;
const execOptions = [
	defineOption({
		key: "user",
		flag: "-u, --user <user>",
		kind: text,
		help: "who runs the command of exec",
		byDefault: "the service's user"
	}),
	defineOption({
		key: "noTerminal",
		flag: "-T",
		input: false,
		kind: onOff,
		help: "give the command no terminal"
	}),
	defineOption({
		key: "interactive",
		flag: "-i, --interactive",
		input: false,
		kind: onOff
	}),
	defineOption({
		key: "tty",
		flag: "-t, --tty",
		input: false,
		kind: onOff
	})
];
const exec = defineVerb({
	summary: "run a command in a running task, on whichever node",
	arguments: [stack, serviceAndCommand],
	options: [
		...taskOptions,
		...execOptions,
		env,
		withRegistryAuth,
		...swarmOptions,
		...nodeOptions
	],
	async run(options, context) {
		const { exec } = await Promise.resolve().then(() => require("./exec.part.js"));
		const unread = new AbortController();
		const signal = AbortSignal.any([context.signal, unread.signal]);
		const streams = streamsFor(context.streams, {
			input: true,
			terminal: !options.noTerminal,
			onUnread: () => unread.abort()
		});
		return exec(options, {
			...context,
			signal
		}, streams).catch((error) => {
			if (unread.signal.aborted) return BROKEN_PIPE;
			throw error;
		});
	},
	report: printExit
});
const forward = defineVerb({
	summary: "lead a port of this machine to a service's, until Ctrl-C",
	onlyIn: "cli",
	arguments: [stack, defineArgument({
		usage: "<service> <[local:]port>",
		fromWords: ([service = "", ports = ""]) => ({
			service,
			ports
		})
	})],
	options: [
		...taskOptions,
		withRegistryAuth,
		...swarmOptions,
		...nodeOptions
	],
	async run(options, context) {
		const { forward } = await Promise.resolve().then(() => require("./forward.part.js"));
		await forward(options, context, (line) => context.streams.stdout.write(`${line}\n`));
	},
	report: () => ({ text: () => "" })
});
function formatStatus({ stack, release, failedRelease, lock, services }, paint) {
	const rows = services.map(({ name, state, detail, image, drift, tasks }) => [
		`  ${stateLooks[state].sign}`,
		name,
		image.replace(/(@sha256:\w{12})\w+/, "$1"),
		tasks.map(({ node }) => node).join(","),
		[detail, drift.length > 0 && `to mend: ${describeReasons(drift)}`].filter(Boolean).join("; ")
	]);
	const facts = [
		release ? `  ${release.outcome} ${timeOf(release)} by ${release.author}, from ${frameOf(release)}` : void 0,
		release?.failure && `  ${release.failure}, so the next apply runs the hooks again`,
		failedRelease && `  revision ${failedRelease.revision} failed: ${failedRelease.failure}`,
		lock && `  locked by ${lock.holder}${lock.expired ? " (expired)" : ""}`
	];
	return [
		paint("bold", `${stack}: ${release ? `revision ${release.revision}` : "no release of imka is running"}`),
		...facts.flatMap((fact) => fact ? [printable(fact)] : []),
		...columns(rows, (cell, row, column) => column ? cell : paint(stateLooks[services[row]?.state ?? "waiting"].style, cell))
	].join("\n");
}
function formatHistory({ releases }, paint) {
	return columns([[
		"REVISION",
		"TIME",
		"OUTCOME",
		"FRAME",
		"BY",
		"NOTE"
	], ...releases.map((release) => [
		String(release.revision),
		timeOf(release),
		release.current ? `${release.outcome} (current)` : release.outcome,
		frameOf(release),
		release.author,
		[release.rollbackOf && `rollback to ${release.rollbackOf}`, release.failure].filter(Boolean).join(": ")
	])], (cell, row) => row ? cell : paint("bold", cell)).join("\n");
}
function timeOf({ time }) {
	return time.replace(/\.\d+Z$/, "Z");
}
function frameOf({ frame: { name, version, commit } }) {
	return [
		name,
		version,
		commit?.slice(0, 7)
	].filter(Boolean).join(" ");
}
const history = defineVerb({
	summary: "list a stack's releases",
	arguments: [stack],
	options: [...swarmOptions, output],
	run: async (options, context) => (await Promise.resolve().then(() => require("./history.part.js")).then((n) => n.history_exports)).history(options, context),
	report: (result) => ({
		...printout(result, formatHistory),
		step: {
			stack: result.stack,
			revision: result.releases.find(({ current }) => current)?.revision
		}
	})
});
const init = defineVerb({
	summary: "make a new frame",
	onlyIn: "cli",
	arguments: [defineArgument({
		usage: "<dir>",
		fromWords: ([folder = ""]) => ({ folder })
	})],
	options: [
		defineOption({
			key: "from",
			flag: "--from <compose-file>",
			kind: text,
			help: "start from a Compose file"
		}),
		defineOption({
			key: "convertBinds",
			flag: "--convert-binds",
			kind: onOff,
			help: "write its relative bind mounts as configs and named volumes"
		}),
		defineOption({
			key: "workflow",
			flag: "--workflow",
			kind: onOff,
			help: "also write a GitHub workflow that shows the diff and deploys"
		}),
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./init.part.js"))).init(options, context),
	report: (result) => printout(result, formatInit)
});
const USUAL_DEPLOYMENT = "lint";
const lint = defineVerb({
	summary: "check a frame or a Compose file",
	arguments: [defineArgument({
		usage: "<frame> [deployment]",
		fromWords: ([frame = "", deployment = USUAL_DEPLOYMENT]) => ({
			frame,
			deployment
		}),
		inputs: frameInputs,
		fromInputs: ({ frame, deployment = USUAL_DEPLOYMENT }, verb) => requireFrame({
			frame,
			deployment
		}, verb)
	})],
	options: [
		...frameOptions,
		only,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./inspect.part.js"))).lint(options, context, exportsOnDemand(options, context)),
	report(results) {
		const all = printEach(results, printLint);
		return {
			...all,
			step: { rows: all.step?.rows }
		};
	}
});
function printLint(result) {
	const detail = describeFindings(result);
	return {
		...printout(result, () => `${result.stack}: ${detail}`),
		detail,
		failed: !result.passed
	};
}
const list = defineVerb({
	summary: "list every stack in the swarm, with its release, health and drift",
	arguments: [],
	options: [...swarmOptions, output],
	run: async (options, context) => (await Promise.resolve().then(() => require("./list.part.js"))).list(options, context),
	report: async (result) => printout(result, (await Promise.resolve().then(() => require("./list3.part.js"))).formatList)
});
const DAY = 864e5;
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
function parseSince(text, name) {
	if (/^\d{1,5}d$/.test(text)) return { ago: parseInt(text) * DAY };
	if (/^\d{1,6}$|^([\d.]+(ms|s|m|h))+$/.test(text)) return { ago: parseDuration(text, name) };
	const [, date, time = "00:00", zone = ""] = MOMENT.exec(text) ?? [];
	const at = Date.parse(`${date}T${time}${zone}`);
	if (at >= 0 && new Date(`${date}T00:00Z`).toISOString().startsWith(`${date}`)) return { at };
	throw new ImkaError(`"${text}" is neither a duration nor a time`, {
		place: { file: name },
		hint: "write it like 10m, 2d or 2026-01-31T14:00:00Z"
	});
}
function parseTail(text, name) {
	if (text === "all") return 1e400;
	if (/^\d{1,9}$/.test(text)) return Number(text);
	throw new ImkaError(`"${text}" is not a number of lines`, {
		place: { file: name },
		hint: "write a number, or \"all\""
	});
}
const colours = [
	"cyan",
	"green",
	"yellow",
	"magenta",
	"blue"
];
function logFormatter(paint, secrets, timestamps = false) {
	const services = [];
	let width = 0;
	return (lines) => {
		for (const { service, replica } of lines) {
			if (!services.includes(service)) services.push(service);
			width = Math.max(width, replica.length);
		}
		return lines.map(({ service, replica, time, text }) => {
			const colour = colours[services.indexOf(service) % colours.length] ?? "cyan";
			const stamp = timestamps ? `${paint("dim", time.replace(/\d{6}Z$/, "Z"))} ` : "";
			return `${paint(colour, `${cleaned(replica, secrets).padEnd(width)} |`)} ${stamp}${cleaned(text, secrets)}`;
		});
	};
}
function logLineJson({ time, service, replica, node, task, stream, text }, secrets) {
	return JSON.stringify({
		time,
		service,
		replica,
		node,
		task,
		stream,
		text: cleaned(text, secrets)
	});
}
const logOptions = [
	defineOption({
		key: "follow",
		flag: "-f, --follow",
		input: false,
		kind: onOff,
		help: "keep printing new lines"
	}),
	defineOption({
		key: "since",
		flag: "--since <time>",
		kind: single(parseSince),
		help: "only lines after this, such as 10m or 2026-01-31T14:00",
		inputHelp: "Where `logs` begins, such as `10m` or `2026-01-31T14:00:00Z`."
	}),
	defineOption({
		key: "tail",
		flag: "-n, --tail <lines>",
		kind: single(parseTail),
		help: "how many lines of each replica, or \"all\"",
		byDefault: "1000, or all with --since",
		inputHelp: "How many lines of each replica `logs` shows, or `all`. By default 1000, or all with `since`."
	}),
	defineOption({
		key: "timestamps",
		flag: "-t, --timestamps",
		input: false,
		kind: onOff,
		help: "show each line's time"
	}),
	defineOption({
		key: "showLogs",
		kind: onOff,
		inputHelp: "`true` lets `logs` show the services that have secrets."
	})
];
const logs = defineVerb({
	summary: "print the services' logs, merged in the order of time",
	arguments: [stack, services],
	options: [
		...logOptions,
		...swarmOptions,
		output
	],
	run: (options, context) => context.inWorkflow ? collect(options, context) : stream(options, context),
	report: (text, { stack }) => ({
		text: () => "",
		step: {
			stack,
			text: text || "There are no lines to show"
		}
	})
});
async function collect(options, context) {
	const { logs } = await Promise.resolve().then(() => require("./logs.part.js"));
	const format = logFormatter(noPaint, context.secrets);
	let text = "";
	await logs({
		...options,
		withholdSecrets: !options.showLogs
	}, context, (lines) => {
		text += format(lines).join("\n");
	});
	return text;
}
async function stream(options, context) {
	const { logs } = await Promise.resolve().then(() => require("./logs.part.js"));
	const { secrets, environment } = context;
	const { stdout } = context.streams;
	const format = logFormatter(paintFor(stdout, environment), secrets, options.timestamps);
	const unread = new AbortController();
	stdout.once("error", () => unread.abort());
	const signal = AbortSignal.any([context.signal, unread.signal]);
	await logs(options, {
		...context,
		signal
	}, (lines) => {
		const texts = options.output === "json" ? lines.map((line) => logLineJson(line, secrets)) : format(lines);
		for (const text of texts) stdout.write(`${text}\n`);
	});
	return "";
}
const render = defineVerb({
	summary: "render the Go templates of kompoze definition files",
	arguments: [defineArgument({
		usage: "[definitions...]",
		fromWords: (definitions) => ({ definitions }),
		inputs: [defineOption({
			key: "definitions",
			kind: lines,
			help: "the definition files for `render`",
			byDefault: "definition.toml"
		})],
		fromInputs: ({ definitions = [] }) => ({ definitions })
	})],
	options: [
		defineOption({
			key: "basePath",
			flag: "-b, --base-path <dir>",
			input: false,
			kind: text,
			help: "what paths in a definition are relative to",
			byDefault: "the working folder"
		}),
		defineOption({
			key: "stdout",
			flag: "-s, --stdout",
			input: false,
			kind: onOff,
			help: "print the results, and write nothing"
		}),
		defineOption({
			key: "overwrite",
			flag: "-n, --no-overwrite",
			input: false,
			kind: onOff,
			help: "keep files that exist"
		}),
		defineOption({
			key: "delims",
			flag: "-D, --delims <left:right>",
			input: false,
			kind: text,
			help: "in place of {{ and }}"
		}),
		output
	],
	async run(options, { environment: all, git, ageKey, untrustedRoot, reporter }) {
		const { render } = await Promise.resolve().then(() => require("./render.part.js"));
		const { frameEnvironment } = await Promise.resolve().then(() => require("./environment.part.js")).then((n) => n.environment_exports);
		const environment = frameEnvironment(all, git.tokens, ageKey);
		return render({
			...options,
			noOverwrite: options.overwrite === false,
			environment,
			untrustedRoot
		}, { warn: (finding) => reporter.warn(finding) });
	},
	report: (result) => ({
		...printout(result, formatRendered),
		text: () => formatRendered(result)
	})
});
function printRestart(restart) {
	const { stack, restarted, failure } = restart;
	return {
		...printout(restart, formatRestart),
		problems: problemsOfRedeploy(restart, "restart"),
		failed: Boolean(failure),
		step: {
			stack,
			changed: restarted.length > 0
		}
	};
}
function formatRestart({ stack, restarted, failure }) {
	if (failure) return "";
	return restarted.length ? `${stack}: restarted ${restarted.join(", ")}` : `${stack} has nothing to restart`;
}
function problemsOfRedeploy(result, goal) {
	const { stack } = result;
	const hint = `look with "imka status ${stack}" and "imka logs ${stack}"`;
	return problemsOfServices(result, {
		message: `${stack} failed to ${goal}`,
		hint
	});
}
const restart = defineVerb({
	summary: "replace the services' tasks, and wait until they run",
	arguments: [stack, services],
	options: [
		timeout,
		lockTimeout,
		...ruleOptions,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./restart.part.js"))).restart(options, context),
	report: printRestart
});
const rollback = defineVerb({
	summary: "go back to an earlier release",
	arguments: [stack, defineArgument({
		usage: "[revision]",
		fromWords([word], { words }) {
			if (word === void 0) return { revision: void 0 };
			if (!/^[a-z][\w-]*$/i.test(word)) return { revision: parseCount(word, "revision") };
			throw new ImkaError(`"${word}" is not the number of a revision`, { hint: `if it is a deployment, name the stack in one word: imka rollback ${words.join("-")}` });
		},
		inputs: [defineOption({
			key: "revision",
			kind: count,
			help: "the revision that `rollback` goes back to",
			byDefault: "the good one before the current one"
		})],
		fromInputs: ({ revision }) => ({ revision })
	})],
	options: [
		...releaseOptions,
		withRegistryAuth,
		moveVolumes,
		pruneImages,
		...ruleOptions,
		...swarmOptions,
		...nodeOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./rollback.part.js"))).rollback(options, context),
	report: printRollout
});
const runOptions = [
	defineOption({
		key: "interactive",
		flag: "-i, --interactive",
		input: false,
		kind: onOff,
		help: "pass standard input on"
	}),
	defineOption({
		key: "tty",
		flag: "-t, --tty",
		input: false,
		kind: onOff,
		help: "give the command a terminal, if there is one"
	}),
	defineOption({
		key: "entrypoint",
		flag: "--entrypoint <program>",
		kind: text,
		help: "in place of the service's entrypoint; \"\" for none",
		inputHelp: "The program that `run` starts in place of the service's entrypoint."
	}),
	defineOption({
		key: "timeout",
		flag: "--timeout <duration>",
		kind: duration,
		help: "stop the command after this long",
		byDefault: "never"
	})
];
const INPUT_HINT = "add -i to pass it on, or </dev/null if it is not meant for the command";
const run$1 = defineVerb({
	summary: "run a command once, with a service's image, secrets and volumes",
	arguments: [stack, serviceAndCommand],
	options: [
		...runOptions,
		env,
		withRegistryAuth,
		...swarmOptions,
		...nodeOptions
	],
	async run(options, context) {
		const { run } = await Promise.resolve().then(() => require("./run.part.js"));
		const streams = streamsFor(context.streams, {
			input: options.interactive,
			terminal: options.tty
		});
		if (streams.input) return run(options, context, streams);
		const input = await watchInput(context.streams.stdin);
		if (input() === "given") throw new ImkaError("there is standard input, which the command would not get", { hint: INPUT_HINT });
		const exitCode = await run(options, context, streams);
		if (input() === "given") throw new ImkaError(`the command exited with ${exitCode}, but has not got the standard input`, { hint: INPUT_HINT });
		if (input() === "silent") context.reporter.warn({
			rule: "run",
			message: "the command got no standard input",
			hint: INPUT_HINT
		});
		return exitCode;
	},
	report: printExit
});
function printScale(scale) {
	const { stack, changed, failure } = scale;
	return {
		...printout(scale, formatScale),
		problems: problemsOfRedeploy(scale, "scale, and keeps the new numbers"),
		failed: Boolean(failure),
		step: {
			stack,
			changed
		}
	};
}
function formatScale({ stack, changed, scaled, failure }) {
	if (failure) return "";
	return `${stack}: ${scaled.map(({ name, from, to }) => from === to ? `${name} has ${count$1(to, "replica")} already` : `scaled ${name} from ${from} to ${count$1(to, "replica")}`).join(", ")}${changed ? ", until the next apply" : ""}`;
}
const scale = defineVerb({
	summary: "set the number of replicas until the next apply",
	arguments: [stack, defineArgument({
		usage: "<service=replicas...>",
		fromWords: (given) => ({ replicas: given.map(parseReplicas) }),
		inputs: [servicesInput, argsInput],
		fromInputs({ services = [], args = [] }) {
			const given = args.length === 1 && !args.join().includes("=") ? services.map((service) => `${service}=${args.join()}`) : [...services, ...args];
			if (given.length > 0) return { replicas: given.map(parseReplicas) };
			throw new ImkaError("scale needs SERVICE=REPLICAS in \"services\"", { hint: "add it under \"with:\"" });
		}
	})],
	options: [
		timeout,
		lockTimeout,
		...ruleOptions,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./scale.part.js"))).scale(options, context),
	report: printScale
});
function parseReplicas(word) {
	const [, service, replicas] = /^([^=]+)=(\d{1,6})$/.exec(word) ?? [];
	if (service) return [service, Number(replicas)];
	throw new ImkaError(`"${word}" is not SERVICE=REPLICAS`, { hint: "write it like web=3, or web=0 to stop it" });
}
const exitCode = defineOption({
	key: "exitCode",
	flag: "--exit-code",
	kind: onOff,
	help: "exit with 2 if it is unhealthy or has drifted",
	inputHelp: "`true` makes `status` fail if the stack is unhealthy or has drifted."
});
const status = defineVerb({
	summary: "show a stack's release, services and drift",
	arguments: [stack],
	options: [
		exitCode,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./status.part.js"))).status(options, context),
	report(result, options) {
		const { stack, healthy, drifted, release } = result;
		const failed = options.exitCode && (!healthy || drifted);
		return {
			...printout(result, formatStatus),
			failed,
			exitCode: failed ? 2 : void 0,
			step: {
				stack,
				status: healthy ? "healthy" : "unhealthy",
				revision: release?.revision,
				exports: release?.exports,
				error: failed ? `${stack} ${healthy ? "has drifted" : "is unhealthy"}` : void 0
			}
		};
	}
});
const outputDir = defineOption({
	key: "outputDir",
	flag: "--output-dir <dir>",
	input: false,
	kind: text,
	help: "write stack.yml and configs/ there"
});
const template = defineVerb({
	summary: "print the rendered stack file",
	arguments: [frameAndDeployment],
	options: [
		outputDir,
		showSecrets,
		...frameOptions,
		only,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./inspect.part.js"))).template(options, context, exportsOnDemand(options, context)),
	report: async (results, { outputDir }) => (await Promise.resolve().then(() => require("./templates.part.js"))).printTemplates(results, outputDir)
});
const unlock = defineVerb({
	summary: "take the lock from another run, which then stops",
	arguments: [stack],
	options: [...swarmOptions, output],
	run: async (options, context) => (await Promise.resolve().then(() => require("./unlock.part.js"))).unlock(options, context),
	report: (result) => ({
		...printout(result, formatUnlock),
		step: {
			stack: result.stack,
			changed: result.holder !== void 0
		}
	})
});
const explain = defineOption({
	key: "explain",
	flag: "--explain",
	input: false,
	kind: onOff,
	help: "show where each value was set"
});
const values = defineVerb({
	summary: "print the merged and rendered values",
	arguments: [frameAndDeployment],
	options: [
		explain,
		showSecrets,
		...frameOptions,
		only,
		...swarmOptions,
		output
	],
	run: async (options, context) => (await Promise.resolve().then(() => require("./inspect.part.js"))).values(options, context, exportsOnDemand(options, context)),
	report: async (results, { explain }) => (await Promise.resolve().then(() => require("./values.part.js"))).printValues(results, explain)
});
function printVolumes(list) {
	return {
		...printout(list, formatVolumes),
		step: { stack: list.stack }
	};
}
function formatVolumes({ stack, volumes }, paint) {
	if (volumes.length === 0) return `${stack} has no volumes`;
	return columns([[
		"VOLUME",
		"NODE",
		"SIZE",
		"SERVICES",
		"NOTE"
	], ...volumes.map(rowOf)], (cell, row) => row === 0 ? paint("bold", cell) : cell).join("\n");
}
function rowOf({ name, node, size, services, protected: isProtected, stale, trouble }) {
	const notes = [
		isProtected && "protected",
		stale && "stale",
		trouble
	].filter(Boolean);
	return [
		name,
		node,
		size === void 0 ? "" : formatBytes(size),
		services.join(", "),
		notes.join(", ")
	];
}
function printBackup(backup) {
	const { stack, file, volumes, secrets, failure } = backup;
	const lines = volumes.map(({ name, node, bytes, entries }) => `  ${name} from ${node}: ${count$1(entries - 1, "file")}, ${formatBytes(bytes)}`);
	const keys = secrets.map((key) => `  the generated secret ${key}`);
	const text = printable([
		`${stack} is backed up to ${file}`,
		...lines,
		...keys
	].join("\n"));
	return {
		...file === "-" ? { text: () => "" } : printout(backup, () => text),
		problems: problemsOf(backup, `the backup is whole, but not all services of ${stack} have come back`),
		failed: Boolean(failure),
		step: {
			stack,
			changed: false
		}
	};
}
function printRestore(restore) {
	const { stack, backup, volumes, secrets, failure } = restore;
	const text = printable(`${stack}: restored ${[...volumes.map(({ name, node }) => `${name} on ${node}`), ...secrets.map((key) => `the secret ${key}`)].join(", ")}, from the backup of ${backup.stack} at ${backup.time}`);
	return {
		...printout(restore, () => failure ? "" : text),
		problems: problemsOf(restore, `${stack} does not run on the files of the backup, so it was not restored`),
		failed: Boolean(failure),
		step: {
			stack,
			changed: !failure
		}
	};
}
function problemsOf(result, ending) {
	return problemsOfServices(result, {
		message: ending,
		hint: `look with "imka status ${result.stack}"`
	});
}
const volumes = defineArgument({
	usage: "[volumes...]",
	fromWords: (volumeNames) => ({ volumeNames }),
	inputs: [defineOption({
		key: "volumeNames",
		kind: names,
		inputHelp: "The volumes for `volume backup` and `volume restore`, one a line, by default all."
	})],
	fromInputs: ({ volumeNames = [] }) => ({ volumeNames })
});
const backupOptions = [
	defineOption({
		key: "to",
		flag: "--to <file>",
		kind: text,
		help: "where to write the backup; - is standard output",
		inputHelp: "The file that `volume backup` writes. It is never put into the artifact."
	}),
	defineOption({
		key: "live",
		flag: "--live",
		kind: onOff,
		help: "stop no service for the backup, which is unsafe for a database"
	}),
	defineOption({
		key: "encryptTo",
		flag: "--encrypt-to <recipient>",
		kind: names,
		help: "a public age key to encrypt the backup for"
	})
];
const restoreOptions = [defineOption({
	key: "from",
	flag: "--from <file>",
	kind: text,
	help: "the backup; - is standard input",
	inputHelp: "The backup that `volume restore` reads. `sops-age-key` opens an encrypted one."
}), defineOption({
	key: "replace",
	flag: "--replace",
	kind: onOff,
	help: "restore into volumes that hold files"
})];
const common = [
	withRegistryAuth,
	...swarmOptions,
	...nodeOptions,
	output
];
const volumeList = defineVerb({
	summary: "list the stack's volumes on every node",
	arguments: [stack],
	options: common,
	run: async (options, context) => (await Promise.resolve().then(() => require("./list2.part.js"))).listVolumes(options, context),
	report: printVolumes
});
const volumeBackup = defineVerb({
	summary: "write the stack's volumes into one file",
	arguments: [stack, volumes],
	options: [
		...backupOptions,
		timeout,
		lockTimeout,
		...common
	],
	async run(options, context) {
		const { stdout } = context.streams;
		const to = requireFile(options.to, "to", context.inWorkflow, stdout);
		return (await Promise.resolve().then(() => require("./backup.part.js"))).backUp({
			...options,
			to
		}, context, stdout);
	},
	report: printBackup
});
const volumeRestore = defineVerb({
	summary: "fill the volumes from a backup, and wait until their services run",
	arguments: [stack, volumes],
	options: [
		...restoreOptions,
		timeout,
		lockTimeout,
		...common
	],
	async run(options, context) {
		const { stdin } = context.streams;
		const from = requireFile(options.from, "from", context.inWorkflow, stdin);
		return (await Promise.resolve().then(() => require("./restore.part.js"))).restoreVolumes({
			...options,
			from
		}, context, stdin);
	},
	report: printRestore
});
function requireFile(file, name, inWorkflow, stream) {
	const option = inWorkflow ? `the input "${name}"` : `--${name}`;
	if (!file) throw new ImkaError(`${option} is missing`, { hint: "name the backup's file, such as shop.tar" });
	if (file !== "-" || !(inWorkflow || stream?.isTTY)) return file;
	throw new ImkaError(`${option} is "-", but there is no pipe for the backup`, { hint: "name a file" });
}
const verbs = Object.entries({
	"Write a frame": {
		init,
		lint,
		template,
		values,
		render
	},
	"Deploy it": {
		apply,
		diff,
		rollback,
		down,
		unlock
	},
	"Look after what runs": {
		list,
		status,
		logs,
		exec,
		run: run$1,
		forward,
		restart,
		scale,
		history,
		dump
	},
	"Keep its data": {
		"volume list": volumeList,
		"volume backup": volumeBackup,
		"volume restore": volumeRestore
	}
}).flatMap(([task, byName]) => Object.entries(byName).map(([name, verb]) => ({
	...verb,
	name,
	task
})));
const shells = [
	"bash",
	"zsh",
	"fish"
];
function completionScript(shell, program) {
	const help = new Help();
	const commands = help.visibleCommands(program);
	const verbs = commands.map((command) => {
		const inner = command.name() === "help" ? commands : command.commands;
		const options = [command, ...command.commands].flatMap((verb) => help.visibleOptions(verb));
		return {
			name: command.name(),
			summary: command.description() || inner.map((verb) => verb.name()).join(", "),
			options: [...new Map(options.map((option) => [option.flags, option])).values()],
			choices: command.registeredArguments[0]?.argChoices ?? inner.map((verb) => verb.name())
		};
	});
	return `${{
		bash,
		zsh,
		fish
	}[shell](verbs).join("\n")}\n`;
}
function spellingsOf({ short, long }) {
	return [short, long].filter((spelling) => spelling !== void 0);
}
function quoted(text) {
	return `'${text.replaceAll("'", "'\\''")}'`;
}
function bash(verbs) {
	const offer = (pattern, words) => `    ${pattern}) words=${quoted(words.join(" "))} ;;`;
	const cases = verbs.flatMap(({ name, options, choices }) => [
		...options.flatMap((option) => option.argChoices ? [offer(spellingsOf(option).map((flag) => `${name},${flag},*`).join("|"), option.argChoices)] : []),
		offer(`${name},*,-*`, options.flatMap(({ long }) => long ?? [])),
		...choices.length ? [offer(`${name},${name},*`, choices)] : []
	]);
	return [
		"_imka() {",
		"  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} verb= words=",
		"  COMPREPLY=()",
		"  [[ \" ${COMP_WORDS[*]:0:COMP_CWORD} \" == *\" -- \"* ]] && return",
		"  ((COMP_CWORD > 1)) && verb=${COMP_WORDS[1]}",
		"  case $verb,$previous,$word in",
		offer(",*,-*", ["--help", "--version"]),
		offer(",*", verbs.map(({ name }) => name)),
		...cases,
		"  esac",
		"  COMPREPLY=($(compgen -W \"$words\" -- \"$word\"))",
		"}",
		"complete -o default -F _imka imka"
	];
}
function zsh(verbs) {
	const specsOf = (option) => {
		const meaning = option.description.replace(/[[\]:\\]/g, "\\$&");
		const value = option.argChoices ? `:value:(${option.argChoices.join(" ")})` : ":value:_files";
		return spellingsOf(option).map((flag) => `*${flag}[${meaning}]${option.required ? value : ""}`);
	};
	const cases = verbs.map(({ name, options, choices }) => {
		return `    ${name}) _arguments -S ${[...options.flatMap(specsOf), choices.length ? `1:word:(${choices.join(" ")})` : "*:file:_files"].map(quoted).join(" ")} ;;`;
	});
	return [
		"#compdef imka",
		"_imka() {",
		"  if ((CURRENT == 2)); then",
		`    local -a verbs=(${verbs.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(" ")})`,
		"    _describe verb verbs",
		"    return",
		"  fi",
		"  shift words",
		"  ((CURRENT--))",
		"  case $words[1] in",
		...cases,
		"  esac",
		"}",
		"if [[ $funcstack[1] == _imka ]]; then _imka \"$@\"; else compdef _imka imka; fi"
	];
}
function fish(verbs) {
	return [
		"function __imka_verb",
		"  set -l words (commandline -opc)",
		"  test \"$words[2]\" = \"$argv[1]\"",
		"end",
		...verbs.flatMap(({ name, summary, options, choices }) => {
			const inVerb = `complete -c imka -n '__imka_verb ${name}'`;
			const flags = options.map(({ short, long, required, argChoices, description }) => {
				const value = argChoices ? `-x -a ${quoted(argChoices.join(" "))}` : required && "-r";
				return [...[
					inVerb,
					short && `-s ${short.slice(1)}`,
					long && `-l ${long.slice(2)}`,
					value
				], `-d ${quoted(description)}`].filter(Boolean).join(" ");
			});
			return [
				`complete -c imka -n __imka_verb -f -a ${name} -d ${quoted(summary)}`,
				...flags,
				...choices.length ? [`${inVerb} -f -a ${quoted(choices.join(" "))}`] : []
			];
		})
	];
}
const VERSION = "1.2.0";
function programWith(execute, typed = [], verbs$1 = verbs) {
	const program = new Command("imka").description("A package manager for Docker Swarm").version(VERSION).enablePositionalOptions().addOption(debugFlag()).configureHelp({
		visibleCommands: (command) => verbsIn(command),
		subcommandTerm: usageOf
	}).exitOverride();
	const own = verbs$1.filter(({ onlyIn }) => onlyIn !== "action");
	const chosen = own.filter(({ name }) => name.split(" ")[0] === typed[0]);
	for (const verb of chosen.length > 0 ? chosen : own) {
		const command = addVerb(program, verb, typed);
		const flags = addFlags(command, verb.options);
		command.addOption(debugFlag().helpGroup("Output:")).action(() => execute(verb, command.args, flags));
	}
	program.commandsGroup("Get help:").helpCommand("help [verb]", "list a verb's flags").command("completion").description("print the script that completes verbs and flags in bash, zsh or fish").addArgument(new Argument("<shell>").choices(shells)).action((shell) => void process.stdout.write(completionScript(shell, program)));
	return program;
}
function addVerb(program, { name, task, summary, arguments: taken }, typed) {
	let command = program;
	for (const word of name.split(" ")) command = command.commands.find((known) => known.name() === word) ?? command.command(word).helpGroup(`${task}:`);
	for (const argument of taken) {
		command.arguments(argument.usage);
		command.on("beforeHelp", () => argument.beforeHelp?.({
			verb: name,
			words: command.args,
			typed
		}));
		if (argument.advice) command.showHelpAfterError(`  ${argument.advice(name)}`);
	}
	return command.description(summary);
}
function debugFlag() {
	return new Option("-d, --debug", "show stack traces");
}
function verbsIn(command) {
	return new Help().visibleCommands(command).flatMap((verb) => verb.commands.length > 0 ? verb.commands : [verb]);
}
function nameOf(command) {
	return command.parent?.parent ? `${command.parent.name()} ${command.name()}` : command.name();
}
function usageOf(command) {
	return `${nameOf(command)} ${command.usage().replace(/\[options\] ?/, "")}`;
}
var Terminal = class {
	secrets;
	stream = process.stderr;
	paint;
	live;
	newLines = serviceLog(noPaint);
	drawn = 0;
	deploying = false;
	constructor(secrets, environment) {
		this.secrets = secrets;
		this.paint = paintFor(this.stream, environment);
		this.live = this.stream.isTTY && environment.TERM !== "dumb" && !environment.CI;
	}
	phase(title) {
		this.newLines = serviceLog(noPaint);
		if (this.deploying) this.write(this.paint("bold", title));
	}
	info(text) {
		this.write(cleaned(text, this.secrets));
	}
	output(line) {
		this.info(`  | ${line}`);
	}
	warn(finding) {
		this.write(formatProblem("warning", finding, this.secrets, this.paint));
	}
	error(problem) {
		this.write(formatProblem("error", problem, this.secrets, this.paint));
	}
	planned(diff) {
		this.deploying = true;
		if (diff.changed || diff.notes.length) this.write(formatPlan(diff, this.paint));
	}
	services(services) {
		if (!this.live || services.length >= this.stream.rows) {
			for (const line of this.newLines(services)) this.write(line);
			return;
		}
		const lines = formatServices(services, this.paint).map((line) => `${this.secrets.withoutNames(line)}\x1b[K\n`);
		this.stream.write(`${this.drawn ? `\x1b[${this.drawn}F` : ""}\x1b[?7l${lines.join("")}\x1b[?7h`);
		this.drawn = lines.length;
	}
	write(text) {
		this.drawn = 0;
		this.stream.write(`${this.secrets.withoutNames(text)}\n`);
	}
};
async function run(typed, environment) {
	const secrets = new Secrets();
	const reporter = new Terminal(secrets, environment);
	let exitStatus = 0;
	const program = programWith(async (verb, words, flags) => {
		const options = readCommandLine(verb, flags, {
			verb: verb.name,
			words,
			typed
		});
		const printout = await verb.perform(options, contextOf(options, {
			reporter,
			secrets,
			environment
		}));
		for (const problem of printout.problems ?? []) reporter.error(problem);
		process.stdout.write(secrets.withoutNames(await inChosenForm(printout, options, environment)));
		exitStatus = exitStatusOf(printout);
	}, typed);
	try {
		await program.parseAsync(withLongFlags(typed), { from: "user" });
		return exitStatus;
	} catch (error) {
		if (error instanceof CommanderError) return error.exitCode;
		reporter.error(problemOf(error, "run it again with --debug"));
		const ownWords = typed.includes("--") ? typed.slice(0, typed.indexOf("--")) : typed;
		if (error instanceof Error && ownWords.some((word) => word === "--debug" || word === "-d")) reporter.info(error.stack ?? "");
		return 1;
	}
}
function contextOf({ frame, values = [], secretValues = [] }, basics) {
	const gitToken = {
		text: basics.environment.IMKA_GIT_TOKEN,
		name: "IMKA_GIT_TOKEN"
	};
	const tokens = tokensFor(gitToken.text, gitToken.name, frame, [...values, ...secretValues]);
	for (const { token } of tokens) basics.secrets.add(token);
	return {
		...basics,
		signal: interruption(),
		author: whoAmI(),
		git: { tokens },
		gitToken,
		reporterOf: stackReporters(basics.reporter),
		streams: process,
		inWorkflow: false
	};
}
async function inChosenForm(printout, { output }, environment) {
	if (output === "json" && printout.json) return `${await printout.json()}\n`;
	if (output === "markdown" && printout.markdown) return `${printout.markdown()}\n`;
	return printout.text(paintFor(process.stdout, environment));
}
function withLongFlags(typed) {
	if (typed[0] !== "render") return typed;
	return typed.map((word) => word.replace(/^-(?=(stdout|delims|base-path|no-overwrite|debug)(=|$))/, "--"));
}
function whoAmI() {
	try {
		return `${(0, node_os.userInfo)().username}@${(0, node_os.hostname)()}`;
	} catch {
		return (0, node_os.hostname)();
	}
}
let hasLostOutput = false;
for (const stream of [process.stdout, process.stderr]) stream.on("error", (error) => {
	if (error.code === "EPIPE" || hasLostOutput) return;
	hasLostOutput = true;
	process.exitCode = 1;
	if (stream === process.stdout) process.stderr.write(`error: cannot write the output: ${error.message}\n`);
});
run(process.argv.slice(2), { ...process.env }).then((code) => {
	process.exitCode = hasLostOutput ? 1 : code;
});
Object.defineProperty(exports, "ImkaError", {
	enumerable: true,
	get: function() {
		return ImkaError;
	}
});
Object.defineProperty(exports, "Source", {
	enumerable: true,
	get: function() {
		return Source;
	}
});
Object.defineProperty(exports, "StackError", {
	enumerable: true,
	get: function() {
		return StackError;
	}
});
Object.defineProperty(exports, "allOrErrors", {
	enumerable: true,
	get: function() {
		return allOrErrors;
	}
});
Object.defineProperty(exports, "asPublic", {
	enumerable: true,
	get: function() {
		return asPublic;
	}
});
Object.defineProperty(exports, "blame", {
	enumerable: true,
	get: function() {
		return blame;
	}
});
Object.defineProperty(exports, "byKey", {
	enumerable: true,
	get: function() {
		return byKey;
	}
});
Object.defineProperty(exports, "codeOf", {
	enumerable: true,
	get: function() {
		return codeOf;
	}
});
Object.defineProperty(exports, "columns", {
	enumerable: true,
	get: function() {
		return columns;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count$1;
	}
});
Object.defineProperty(exports, "decodeSource", {
	enumerable: true,
	get: function() {
		return decodeSource;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "defaults", {
	enumerable: true,
	get: function() {
		return defaults;
	}
});
Object.defineProperty(exports, "describeLeftData", {
	enumerable: true,
	get: function() {
		return describeLeftData;
	}
});
Object.defineProperty(exports, "didYouMean", {
	enumerable: true,
	get: function() {
		return didYouMean;
	}
});
Object.defineProperty(exports, "displayUrl", {
	enumerable: true,
	get: function() {
		return displayUrl;
	}
});
Object.defineProperty(exports, "errorAt", {
	enumerable: true,
	get: function() {
		return errorAt;
	}
});
Object.defineProperty(exports, "firstOf", {
	enumerable: true,
	get: function() {
		return firstOf;
	}
});
Object.defineProperty(exports, "formatBytes", {
	enumerable: true,
	get: function() {
		return formatBytes;
	}
});
Object.defineProperty(exports, "formatDuration", {
	enumerable: true,
	get: function() {
		return formatDuration;
	}
});
Object.defineProperty(exports, "formatPlace", {
	enumerable: true,
	get: function() {
		return formatPlace;
	}
});
Object.defineProperty(exports, "frameOf", {
	enumerable: true,
	get: function() {
		return frameOf;
	}
});
Object.defineProperty(exports, "frameOptions", {
	enumerable: true,
	get: function() {
		return frameOptions;
	}
});
Object.defineProperty(exports, "inputNameOf", {
	enumerable: true,
	get: function() {
		return inputNameOf;
	}
});
Object.defineProperty(exports, "isGitAddress", {
	enumerable: true,
	get: function() {
		return isGitAddress;
	}
});
Object.defineProperty(exports, "isImkaYml", {
	enumerable: true,
	get: function() {
		return isImkaYml;
	}
});
Object.defineProperty(exports, "isPlaceholder", {
	enumerable: true,
	get: function() {
		return isPlaceholder;
	}
});
Object.defineProperty(exports, "leftDataWarnings", {
	enumerable: true,
	get: function() {
		return leftDataWarnings;
	}
});
Object.defineProperty(exports, "limits", {
	enumerable: true,
	get: function() {
		return limits;
	}
});
Object.defineProperty(exports, "loneResult", {
	enumerable: true,
	get: function() {
		return loneResult;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "parseGitAddress", {
	enumerable: true,
	get: function() {
		return parseGitAddress;
	}
});
Object.defineProperty(exports, "percentDecode", {
	enumerable: true,
	get: function() {
		return percentDecode;
	}
});
Object.defineProperty(exports, "pieceAt", {
	enumerable: true,
	get: function() {
		return pieceAt;
	}
});
Object.defineProperty(exports, "planOptions", {
	enumerable: true,
	get: function() {
		return planOptions;
	}
});
Object.defineProperty(exports, "printout", {
	enumerable: true,
	get: function() {
		return printout;
	}
});
Object.defineProperty(exports, "readBytes", {
	enumerable: true,
	get: function() {
		return readBytes;
	}
});
Object.defineProperty(exports, "readSource", {
	enumerable: true,
	get: function() {
		return readSource;
	}
});
Object.defineProperty(exports, "readStream", {
	enumerable: true,
	get: function() {
		return readStream;
	}
});
Object.defineProperty(exports, "refuseImkaYml", {
	enumerable: true,
	get: function() {
		return refuseImkaYml;
	}
});
Object.defineProperty(exports, "refuseOnly", {
	enumerable: true,
	get: function() {
		return refuseOnly;
	}
});
Object.defineProperty(exports, "releaseOptions", {
	enumerable: true,
	get: function() {
		return releaseOptions;
	}
});
Object.defineProperty(exports, "resultFor", {
	enumerable: true,
	get: function() {
		return resultFor;
	}
});
Object.defineProperty(exports, "similarFile", {
	enumerable: true,
	get: function() {
		return similarFile;
	}
});
Object.defineProperty(exports, "switchesTo", {
	enumerable: true,
	get: function() {
		return switchesTo;
	}
});
Object.defineProperty(exports, "timeOf", {
	enumerable: true,
	get: function() {
		return timeOf;
	}
});
Object.defineProperty(exports, "tokensFor", {
	enumerable: true,
	get: function() {
		return tokensFor;
	}
});
Object.defineProperty(exports, "troubles", {
	enumerable: true,
	get: function() {
		return troubles;
	}
});
Object.defineProperty(exports, "wayBack", {
	enumerable: true,
	get: function() {
		return wayBack;
	}
});
