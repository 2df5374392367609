import { seededRandom, serve, type Answer } from "@org/fault-server";
import { orThrow, success, traverse } from "@org/integration-core";
import { expect, test } from "vitest";
import { FAST, idOf, times, VENDORS } from "./test-support/vendors.js";

const TENANTS = 1_000;
const secretOf = (tenant: string) => `secret-of-${tenant}`;

test.each(VENDORS)("$name: 1,000 tenants' interleaved calls under faults never cross", async (vendor) => {
  const crossed: string[] = [];
  using server = await serve((request, index) => {
    const [id, credential] = [idOf(request), vendor.credentialOf(request)];
    if (id.startsWith("id-own") && credential !== secretOf(id.replace("id-own-", "")))
      crossed.push(`${id} carried ${credential}`);
    const ok = vendor.ok(request, credential);
    const faults: Answer[] = [
      { status: 500 },
      { fault: "reset" },
      { ...ok, fault: "cut" },
      vendor.throttle(0.01),
      { status: 401 },
    ];
    return faults[Math.floor(seededRandom(7, index) * 25)] ?? ok;
  });
  const clientOf = vendor.tenants({
    load: async (id) => vendor.options(server.url, secretOf(id)),
    maxTenants: 100,
    policy: { ...FAST, cache: {} },
  });

  // Each tenant makes one read of its own, and one that every other tenant makes too.
  const calls = times(TENANTS, String).flatMap(
    (tenant) =>
      [
        [tenant, `id-own-${tenant}`],
        [tenant, "id-shared-0"],
      ] as const,
  );
  const mixed = calls.toSorted((a, b) => seededRandom(...a) - seededRandom(...b));
  const results = orThrow(
    await traverse(mixed, async ([tenant, id]) => success(await clientOf(tenant).read(id)), { concurrency: 150 }),
  );

  for (const [index, result] of results.entries()) {
    const [tenant] = mixed[index]!;
    if (result.isOk ? result.value !== secretOf(tenant) : result.error.tenant !== tenant)
      crossed.push(`${tenant} got ${JSON.stringify(result)}`);
  }
  expect(crossed).toEqual([]);
  expect(results.filter(({ isOk }) => isOk).length).toBeGreaterThan(1_800);
});
