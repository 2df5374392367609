import { createCatalogs } from "./catalog.js";
import { startDemo } from "./demo.js";
import { SCENARIOS } from "./scenarios.js";

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

for (const [title, scenario] of Object.entries(SCENARIOS)) {
  const demo = startDemo();
  const catalogs = createCatalogs(demo.findWorkspace);
  const result = await scenario(catalogs, demo);
  const lines = result.match({
    Ok: (value) => ["kind      Ok", `value     ${JSON.stringify(value)}`],
    Err: (error) => [`kind      ${error.kind}`, `log       ${error.message}`, `customer  ${error.userMessage}`],
  });
  console.log(`\n${[title, ...lines].join("\n  ")}`);
  catalogs.close();
  demo.close();
}
