CREATE TABLE `batches` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`ledger` text NOT NULL,
	`state` text NOT NULL,
	`records` integer DEFAULT 0 NOT NULL,
	`bytes` integer DEFAULT 0 NOT NULL,
	`digest` text,
	`created_at` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `chunks` (
	`id` integer PRIMARY KEY NOT NULL,
	`batch_id` integer NOT NULL,
	`arrow` blob NOT NULL,
	FOREIGN KEY (`batch_id`) REFERENCES `batches`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `chunks_by_batch` ON `chunks` (`batch_id`);--> statement-breakpoint
CREATE TABLE `edits` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`book_id` text NOT NULL,
	`subject_id` text NOT NULL,
	`revision` integer NOT NULL,
	`kind` text NOT NULL,
	`author_id` text NOT NULL,
	`author_name` text NOT NULL,
	`at` text NOT NULL,
	`summary` text NOT NULL,
	`reason` text,
	`mutation_id` text,
	`target_id` integer,
	`undone` integer DEFAULT false NOT NULL,
	`change_count` integer NOT NULL,
	`changes` text NOT NULL,
	FOREIGN KEY (`subject_id`) REFERENCES `subjects`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `edits_by_subject` ON `edits` (`subject_id`,`revision`);--> statement-breakpoint
CREATE INDEX `edits_by_book` ON `edits` (`book_id`);--> statement-breakpoint
CREATE TABLE `fields` (
	`subject_id` text NOT NULL,
	`path` text NOT NULL,
	`value` text NOT NULL,
	PRIMARY KEY(`subject_id`, `path`),
	FOREIGN KEY (`subject_id`) REFERENCES `subjects`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `mappings` (
	`owner_id` text NOT NULL,
	`signature` text NOT NULL,
	`mapping` text NOT NULL,
	PRIMARY KEY(`owner_id`, `signature`)
);
--> statement-breakpoint
CREATE TABLE `members` (
	`book_id` text NOT NULL,
	`user_id` text NOT NULL,
	`role` text NOT NULL,
	PRIMARY KEY(`book_id`, `user_id`),
	FOREIGN KEY (`book_id`) REFERENCES `subjects`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `receipts` (
	`author_id` text NOT NULL,
	`action` text NOT NULL,
	`mutation_id` text NOT NULL,
	`result` text NOT NULL,
	PRIMARY KEY(`author_id`, `action`, `mutation_id`)
);
--> statement-breakpoint
CREATE TABLE `sign_offs` (
	`id` text PRIMARY KEY NOT NULL,
	`book_id` text NOT NULL,
	`scenario_id` text NOT NULL,
	`edit_id` integer NOT NULL,
	`name` text NOT NULL,
	`book_revision` integer NOT NULL,
	`results` text NOT NULL,
	FOREIGN KEY (`scenario_id`) REFERENCES `subjects`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`edit_id`) REFERENCES `edits`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `sign_offs_by_book` ON `sign_offs` (`book_id`);--> statement-breakpoint
CREATE TABLE `subjects` (
	`id` text PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`book_id` text NOT NULL,
	`name` text NOT NULL,
	`description` text,
	`deleted` integer NOT NULL,
	`revision` integer NOT NULL,
	`last_edit_id` integer NOT NULL,
	`updated_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `subjects_by_book` ON `subjects` (`book_id`);