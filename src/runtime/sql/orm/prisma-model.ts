/** A Prisma model: what its client knows of its fields, and the way between their values and cells. */
import { cellOfText, textOfCell } from "../cell.js";
import type { SqlTypeName } from "../form.js";

/** A model's delegate, such as `prisma.issue`, as it is at run time. */
export interface PrismaModel {
  readonly name?: string;
  readonly $parent?: {
    readonly _activeProvider?: string;
    readonly _engineConfig?: { readonly inlineSchema?: string };
  };
  findMany(args: object): Promise<unknown[]>;
}

export interface PrismaField {
  readonly type: string;
  readonly nullable: boolean;
  /** Set for an enum. */
  readonly members: readonly string[] | undefined;
}

/**
 * The client keeps its schema only as text. Null if the model has no such field,
 * and undefined if the client does not say.
 */
export function prismaField(
  model: PrismaModel,
  path: readonly string[],
): PrismaField | null | undefined {
  const schema = model.$parent?._engineConfig?.inlineSchema?.replace(
    /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g,
    "",
  );
  const linesOf = (keyword: string, name: string): string[][] | undefined =>
    new RegExp(`^\\s*(?:${keyword})\\s+${name}\\s*\\{([^}]*)`, "m")
      .exec(schema ?? "")?.[1]
      ?.split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([first]) => /^[^@]/.test(first ?? ""));
  let type = model.name ?? "";
  if (!linesOf("model|view", type)) return undefined;
  for (const step of path) {
    const line = linesOf("model|view", type)?.find(([name]) => name === step);
    if (line?.[1] === undefined || line[1].endsWith("]")) return null;
    type = line[1];
  }
  const own = type.replace(/\W.*/, "");
  const members = linesOf("enum", own)?.map(([name = ""]) => name);
  return { type: own, nullable: type.endsWith("?"), members };
}

/** The initials of the JavaScript types that Prisma may give for each type. A Decimal is an object. */
const PRISMA_TYPES: Record<SqlTypeName, string> = {
  string: "sio",
  number: "nio",
  bigint: "ino",
  decimal: "on",
  boolean: "b",
  date: "d",
  instant: "ds",
  bytes: "",
  enum: "sn",
};

/** An initial for the value's type, and its text. */
export function cellOfPrisma(value: unknown): string {
  if (value instanceof Date) return `d${value.getTime()}`;
  const initial = typeof value === "bigint" ? "i" : (typeof value).charAt(0);
  return initial + cellOfText(String(value));
}

/** Nothing, unless it is of the type and Prisma can bind it: it would take NaN and the infinities for null. */
export function prismaOfCell(cell: string, type: SqlTypeName): unknown {
  const [initial, rest] = [cell.charAt(0), cell.slice(1)];
  if (!initial || !PRISMA_TYPES[type].includes(initial)) return undefined;
  if (initial === "s") return textOfCell(rest);
  if (initial === "b")
    return /^(true|false)$/.test(rest) ? rest === "true" : undefined;
  if (!/^-?\d+(\.\d+)?(e[-+]\d{1,3})?$/.test(rest)) return undefined;
  if (initial === "o") return rest;
  if (initial === "i")
    return /^-?\d{1,19}$/.test(rest) ? BigInt(rest) : undefined;
  const value = initial === "d" ? new Date(Number(rest)) : Number(rest);
  return Number.isFinite(Number(value)) ? value : undefined;
}
