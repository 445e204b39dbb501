/** `emit: [page]`: pages of a query that the user built with an ORM. */
import { render } from "../../code/render.js";
import { featureName, sortNames, tableSqlName } from "../../ir/names.js";
import { columnPath } from "../../ir/terms.js";
import { literalUnion } from "../../kinds/enum.js";
import { columnTerms, offeredTerms } from "../../kinds/sql.js";
import { pathsRead } from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { sqlOrderType, sqlSignature } from "./sql.js";

export function pageFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const { record } = ordering;
  const paths = offeredTerms(ordering).flatMap(columnTerms).flatMap(pathsRead);
  const sorts =
    record.sortable.length > 0
      ? `, or of \`${sortNames(record.name).parse}(options.sort)\``
      : "";
  // A type parameter must not hide the record's type.
  const generics = ["Row", "Model", "Args", "Columns"].map((name) => [
    name,
    name === record.name ? `${name}2` : name,
  ]);
  const shared = {
    ...Object.fromEntries(generics),
    ...sqlSignature(view),
    name: featureName(ordering.name, "page"),
    order: `\`${view.names.compare}\`${sorts}`,
    paths: literalUnion([...new Set(paths.map(columnPath))]),
    Promise: file.global("Promise"),
    OrmPageOptions: file.runtimeType("OrmPageOptions"),
    Selects: file.runtimeType("Selects"),
    SqlColumns: file.runtimeType("SqlColumns"),
    SqlPage: file.runtimeType("SqlPage"),
  };
  if (file.options.orm === "prisma") {
    return render("sql/page-prisma", {
      ...shared,
      Omit: file.global("Omit"),
      Prisma: file.fromPackage("@prisma/client/extension", "Prisma", true),
      PrismaPaging: file.runtimeType("PrismaPaging"),
      page: file.runtime("pagePrisma"),
    });
  }
  const orm = file.options.orm === "kysely" ? "Kysely" : "Drizzle";
  const Database = file.runtimeType(`${orm}Database`);
  const page = render("sql/page-builder", {
    ...shared,
    orm,
    Database,
    Query: file.runtimeType(`${orm}Query`),
    page: file.runtime(`page${orm}`),
    tag: file.fromPackage(orm === "Kysely" ? "kysely" : "drizzle-orm", "sql"),
  });
  if (orm === "Kysely") return page;
  const ofTable = render("sql/of-table", {
    ...shared,
    name: tableSqlName(ordering.name),
    sql: featureName(ordering.name, "sql"),
    Database,
    Partial: file.global("Partial"),
    order: sqlOrderType(view),
    create: file.runtime("drizzleOrder"),
  });
  return `${page}\n\n${ofTable}`;
}
