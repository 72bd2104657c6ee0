import { createCellService } from './cell-service.ts';
import { serve } from './serve.ts';

serve(createCellService());
