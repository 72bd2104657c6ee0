// The core packs, named here so that they come in the worker's own file: one request, and it compresses better.
import '../../engine/matlab/builtins/base/index.ts';
import '../../engine/matlab/builtins/symbolic/index.ts';
import { createCellService } from './cell-service.ts';
import { serve } from './serve.ts';

serve(createCellService());
