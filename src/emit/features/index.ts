/** The register of `emit` entries. */
import type { Feature } from "../../schema/vocabulary.js";
import type { FeatureEmitter } from "../view.js";
import { bytesFeature } from "./bytes.js";
import { containerFeatures } from "./containers/index.js";
import { orderFeature } from "./order.js";
import { orderByFeature } from "./order-by.js";
import { pageFeature } from "./page.js";
import { sortFeature } from "./sort.js";
import { sqlFeature } from "./sql.js";

export const FEATURE_EMITTERS: Record<Feature, FeatureEmitter> = {
  ...containerFeatures,
  sort: sortFeature,
  order: orderFeature,
  orderBy: orderByFeature,
  bytes: bytesFeature,
  sql: sqlFeature,
  page: pageFeature,
};
