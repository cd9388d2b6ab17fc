#!/usr/bin/env node
// This file exists before the build, so that installing the workspace can link the command.
import '#command'
