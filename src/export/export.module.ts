import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { ExportRows } from './export-rows.js';
import { ExportController } from './export.controller.js';
import { ExportService } from './export.service.js';

@Module({
  imports: [StoreModule],
  controllers: [ExportController],
  providers: [ExportService, ExportRows],
})
export class ExportModule {}
