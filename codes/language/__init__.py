"""The formula language: its parser, its trees and their arithmetic."""
