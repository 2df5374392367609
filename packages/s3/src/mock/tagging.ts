import type { Tag } from "@aws-sdk/client-s3";
import { bucketOf, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { objectOf } from "./versions.js";

const MAX_OBJECT_TAGS = 10;
const MAX_BUCKET_TAGS = 50;

function checkedTags(tags: Tag[] = [], most = MAX_OBJECT_TAGS): Tag[] {
  if (tags.length > most) throw new Refusal(400, "BadRequest", `There cannot be more than ${most} tags.`);
  const fits = ({ Key = "", Value = "" }: Tag): boolean => Key.length > 0 && Key.length <= 128 && Value.length <= 256;
  if (!tags.every(fits) || new Set(tags.map(({ Key }) => Key)).size < tags.length)
    throw new Refusal(400, "InvalidTag", "A tag is too long, has no key, or is given twice.");
  return tags;
}

/** In a header, tags are written as a query string. */
export const tagsIn = (header = ""): Tag[] =>
  checkedTags([...new URLSearchParams(header)].map(([Key, Value]) => ({ Key, Value })));

export const tagging: Handlers = {
  getObjectTagging(context) {
    const { object, VersionId } = objectOf(context);
    return { TagSet: object.tags, VersionId };
  },
  putObjectTagging(context) {
    const { object, VersionId } = objectOf(context);
    object.tags = checkedTags(context.input.Tagging?.TagSet);
    return { VersionId };
  },
  deleteObjectTagging(context) {
    const { object, VersionId } = objectOf(context);
    object.tags = [];
    return { VersionId };
  },
  getBucketTagging(context) {
    const { tags } = bucketOf(context);
    if (!tags) throw new Refusal(404, "NoSuchTagSet", "The TagSet does not exist");
    return { TagSet: tags };
  },
  putBucketTagging(context) {
    bucketOf(context).tags = checkedTags(context.input.Tagging?.TagSet, MAX_BUCKET_TAGS);
    return {};
  },
  deleteBucketTagging(context) {
    bucketOf(context).tags = undefined;
    return {};
  },
};
