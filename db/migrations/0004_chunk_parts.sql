DROP INDEX `chunks_by_batch`;--> statement-breakpoint
ALTER TABLE `chunks` ADD `part` text;--> statement-breakpoint
ALTER TABLE `chunks` ADD `records` integer;--> statement-breakpoint
CREATE INDEX `chunks_by_part` ON `chunks` (`batch_id`,`part`);