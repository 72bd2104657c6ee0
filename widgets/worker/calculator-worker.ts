import { createCalculatorService } from './calculator-service.ts';
import { serve } from './serve.ts';

serve(createCalculatorService());
