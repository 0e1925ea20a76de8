// The server alone, as the VS Code extension bundles it.
import { serve } from "./index.js";

serve();
